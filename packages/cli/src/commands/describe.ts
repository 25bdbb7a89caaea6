import {createDescribe} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import {Sites} from '@unified-topic/generators'
import {wantsNothing} from '@unified-topic/page'
import {describeFlags, writeFlags} from '../describe-flags.js'
import {asUsage, type Command, type Values} from '../flags.js'
import {findFiles, isSingle} from '../input/find.js'
import {forEachFile, inputFlags} from '../input/inputs.js'
import {isNotebook} from '../input/kinds.js'
import {optionsFrom} from '../input/settings.js'
import {reasons} from '../reasons.js'
import {count} from '../report/text.js'
import {printable, toJson} from '../terminal.js'

const describe: Command = {
  usage: `Usage: topic describe [flags] [files, folders, globs]

Print the one or two sentences that best say what each document is about.
With --write, add them to front matter.`,
  flags: {
    json: {help: 'print JSON Lines, with positions and reasons'},
    weak: {help: 'list only the pages that need an author, and why'},
    title: {value: 'text', help: "the title (default: the document's)"},
    ...describeFlags,
    ...writeFlags,
    ...inputFlags
  },
  examples: ['topic describe post.md', 'topic describe content --weak'],

  async run(names, given, terminal) {
    const values: Values = {first: false, ...given}
    const describePage = asUsage(() => createDescribe(optionsFrom(values)))

    if (values.write || values.check) {
      const {describeFiles} = await import('../write/describe-files.js')
      return describeFiles(names, values, terminal)
    }

    const files = await findFiles(names, values, terminal)
    const sites = new Sites(files)
    const single = isSingle(names)
    let weakPages = 0

    await forEachFile(files, values, terminal, (input) => {
      const {format, language, path, text} = input
      const {page} = sites.place(input, text)
      if (page.problem) terminal.note(`${path}: ${page.problem}`)
      const found = describePage(fromString(page, format, language))
      const {
        text: description = '',
        position = null,
        truncated = false
      } = found ?? {}
      const reason =
        found || wantsNothing(page.data) ? found?.reason : 'no-prose'

      if (reason) weakPages++
      else if (values.weak) return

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
              weak: Boolean(reason),
              reason
            })
          : cells.map((cell) => printable(cell)).join('\t')
      )
    })

    if (weakPages > 0 && !single && !values.weak && !values.json)
      terminal.note(
        `${count(weakPages, 'page')} could use an author’s description: see \`--weak\``
      )
  }
}

export default describe
