import {count} from '@unified-topic/core'
import {resolveReading} from '@unified-topic/core/description'
import {createDescribe} from '@unified-topic/describe'
import {describeSite, weaknessOf} from '@unified-topic/site/describe'
import {isNotebook} from '@unified-topic/site/sources/formats/kinds'
import {readSources} from '@unified-topic/site/sources/read'
import {describeFlags, writeFlags, writes} from '../describe-flags.js'
import {asUsage, type Command, type Values} from '../flags.js'
import {findFiles, isSingle} from '../input/find.js'
import {decodingFrom, inputFlags} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {reasons} from '../reasons.js'
import {printable, toJson} from '../terminal.js'

const describe: Command = {
  usage: `Usage: topic describe [flags] [files, folders, globs]

Print the one or two sentences that best say what each document is about.
With --write, add them to front matter.`,
  flags: {
    json: {help: 'print JSON Lines, with positions and reasons'},

    title: {value: 'text', help: "the title (default: the document's)"},
    ...describeFlags,
    ...writeFlags,
    weak: {
      help: 'list only the pages that need an author, and why; with a writer, ask only about those'
    },
    ...inputFlags
  },
  examples: ['topic describe post.md', 'topic describe content --weak'],

  async run(names, given, terminal) {
    const values: Values = {first: false, ...given}
    const describePage = asUsage(() => createDescribe(optionsFrom(values)))

    if (writes(values)) {
      const {describeFiles} = await import('../write/describe-files.js')
      return describeFiles(names, values, terminal)
    }

    const settings = {
      ...(await decodingFrom(values)),
      reading: resolveReading(optionsFrom(values)),
      onlyPages: false
    }
    const pages = await readSources(
      await findFiles(names, values, terminal),
      settings,
      terminal
    )
    const single = isSingle(names)
    const failed = new Set<unknown>()
    let weakPages = 0

    const described = describeSite(pages, describePage, {
      onError(page, error) {
        failed.add(page)
        terminal.failOn(page.id, error)
      }
    })

    for (const each of described.filter(({page}) => !failed.has(page))) {
      const {
        found,
        page: {id: path, problems}
      } = each
      for (const problem of problems) terminal.note(`${path}: ${problem}`)
      const {
        text: description = '',
        position = null,
        truncated = false
      } = found ?? {}
      const reason = weaknessOf(each)

      if (reason) weakPages++
      else if (values.weak) continue

      const cells = [
        ...(single && !values.weak ? [] : [path]),
        ...(values.weak ? [reasons[reason!]] : []),
        description
      ]
      terminal.print(
        values.json
          ? toJson({
              path,
              description,
              origin: found?.origin,
              position: isNotebook(path) ? null : position,
              truncated,
              confidence: found?.confidence ?? 0,
              weak: Boolean(reason),
              reason,
              alternatives: found?.alternatives ?? []
            })
          : cells.map((cell) => printable(cell)).join('\t')
      )
    }

    if (weakPages > 0 && !single && !values.weak && !values.json)
      terminal.note(
        `${count(weakPages, 'page')} could use an author’s description: see \`--weak\``
      )
  }
}

export default describe
