import {resolveDescriptionOptions} from '@unified-topic/description'
import {checkSelectors, descriptionOf} from '@unified-topic/extract/internal'
import {dataOf, wantsDescription} from '@unified-topic/page'
import {asUsage, type Command} from '../flags.js'
import {isSingle} from '../input/find.js'
import {forEachInput, inputFlags} from '../input/inputs.js'
import {isNotebook} from '../input/kinds.js'
import {optionsFrom} from '../input/settings.js'
import {reasons} from '../reasons.js'
import {count} from '../report/text.js'
import {printable, toJson} from '../terminal.js'

const describe: Command = {
  usage: `Usage: topic describe [flags] [files, folders, globs]

Print the one or two sentences that best say what each document is about.
To add them to front matter, use \`topic --write\`.`,
  flags: {
    json: {help: 'print JSON Lines, with positions and reasons'},
    weak: {help: 'list only the pages that need an author, and why'},
    title: {value: 'text', help: "the title (default: the document's)"},
    minChars: {value: 'number', help: 'the least length (default: 50)'},
    maxChars: {value: 'number', help: 'the greatest length (default: 160)'},
    ellipsis: {
      value: 'text',
      help: "what ends a sentence that is cut (default: '…')"
    },
    ...inputFlags
  },
  examples: ['topic describe post.md', 'topic describe content --weak'],

  async run(names, values, terminal) {
    const settings = asUsage(() =>
      resolveDescriptionOptions(optionsFrom(values))
    )
    asUsage(() => checkSelectors(settings))
    const single = isSingle(names)
    let weakPages = 0

    await forEachInput(
      names,
      values,
      terminal,
      async ({format, language, path, text}) => {
        const found = descriptionOf(text, {...settings, format}, language)
        const {
          text: description = '',
          position = null,
          truncated = false
        } = found ?? {}
        const reason = found ? found.reason : 'no-prose'
        // Only the full parser reads a description that is wrapped over lines.
        const needsAuthor =
          reason &&
          wantsDescription(dataOf(text)) &&
          wantsDescription(
            (await import('@unified-topic/generators')).dataIn(text)
          )
        if (needsAuthor) weakPages++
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
                position: isNotebook(path) ? null : position,
                truncated,
                weak: Boolean(reason),
                reason
              })
            : cells.map((cell) => printable(cell)).join('\t')
        )
      }
    )

    if (weakPages > 0 && !single && !values.weak && !values.json)
      terminal.note(
        `${count(weakPages, 'page')} could use an author’s description: see \`--weak\``
      )
  }
}

export default describe
