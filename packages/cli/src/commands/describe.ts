import {count} from '@unified-topic/core'
import {
  createDescribe,
  describeAll,
  type Readable
} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import {Sites} from '@unified-topic/site/sources'
import {wantsNothing} from '@unified-topic/core/page'
import {describeFlags, writeFlags, writes} from '../describe-flags.js'
import {asUsage, type Command, type Values} from '../flags.js'
import {findFiles, isSingle} from '../input/find.js'
import {forEachFile, inputFlags} from '../input/inputs.js'
import {isNotebook} from '@unified-topic/site/sources/formats/kinds'
import {optionsFrom} from '../input/settings.js'
import {reasons} from '../reasons.js'
import {printable, toJson} from '../terminal.js'
import {Records} from '@unified-topic/site/write/records'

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

    const files = await findFiles(names, values, terminal)
    const sites = new Sites(files)
    const single = isSingle(names)
    const records = new Records()
    const pages: Array<{
      path: string
      isPublished: boolean
      readable: Readable
    }> = []
    let weakPages = 0

    await forEachFile(files, values, terminal, (input) => {
      const {format, language, path, text} = input
      const {page, site} = sites.place(input, text)
      const written = records.of(input, site)?.find(path, page)
      if (page.problem) terminal.note(`${path}: ${page.problem}`)
      pages.push({
        path,
        isPublished: !page.status,
        readable: {...fromString(page, format, language), written}
      })
    })
    for (const problem of records.problems) terminal.note(problem)

    const results = describeAll(
      pages,
      ({isPublished, path, readable}, boilerplate) => {
        try {
          return {
            path,
            data: readable.data,
            found: describePage(readable, isPublished ? boilerplate : undefined)
          }
        } catch (error) {
          return terminal.failOn(path, error)
        }
      }
    )

    for (const {data, found, path} of results.filter(
      (each) => each !== undefined
    )) {
      const {
        text: description = '',
        position = null,
        truncated = false
      } = found ?? {}
      const reason = found || wantsNothing(data) ? found?.reason : 'no-prose'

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
