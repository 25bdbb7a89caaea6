import {readString} from '@unified-topic/extract/read'
import {resolveSummaryOptions} from '@unified-topic/summarize/options'
import {summaryOf, summaryWithMedia} from '@unified-topic/summarize/summary'
import {hasWriter, writerFlags} from '../describe-flags.js'
import {asUsage, UsageError, type Command, type Values} from '../flags.js'
import {isSingle} from '../input/find.js'
import {forEachInput, inputFlags} from '../input/inputs.js'
import {whyUnread} from '@unified-topic/site/sources/formats/kinds'
import {settingsFrom} from '../input/settings.js'
import {printable, toJson} from '../terminal.js'

const summarize: Command = {
  usage: `Usage: topic summarize [flags] [files, folders, globs]
       summarize [flags] [files, folders, globs]

Print the best few sentences of each document. \`summarize\` always prints JSON.
With --media, IFRAMELY_BASE_URL and IFRAMELY_API_KEY turn on previews of links.`,
  flags: {
    json: {help: 'print JSON; for several inputs, JSON Lines'},
    numSentences: {
      short: 'n',
      value: 'number',
      help: 'sentences to take (default: 3 to 10, by length)'
    },
    minNumSentences: {value: 'number', help: 'the fewest sentences to take'},
    maxNumSentences: {value: 'number', help: 'the most sentences to take'},
    title: {short: 't', value: 'text', help: 'the title of the document'},
    contentType: {
      short: 'c',
      value: 'text',
      help: 'html, markdown or text, or such a media type'
    },
    detailed: {
      short: 'd',
      help: 'print JSON with the scores of the chosen sentences'
    },
    detailedAll: {
      short: 'D',
      help: 'print JSON with the scores of all sentences'
    },
    media: {short: 'm', help: 'print JSON with pictures, using the network'},
    baseUrl: {value: 'text', help: "the document's address, for relative URLs"},
    allowPrivateAddresses: {
      help: "let the document's URLs reach private addresses"
    },
    noPrettyPrint: {short: 'P', help: 'print JSON on one line'},
    ...writerFlags,
    ...inputFlags
  },
  examples: ['topic summarize -n 2 post.md', 'summarize --detailed page.html'],
  async run(names, given, terminal) {
    const values: Values = {
      ...given,
      format: given.format ?? formatOf(given.contentType)
    }
    const reading = settingsFrom(values)
    const {settings} = asUsage(() => resolveSummaryOptions(values))
    if (hasWriter(values))
      return (await import('../write/summaries.js')).writeSummaries(
        names,
        values,
        terminal
      )
    const single = isSingle(names)
    const json = [
      'json',
      'detailed',
      'detailedAll',
      'media',
      'noPrettyPrint'
    ].some((name) => values[name])

    await forEachInput(
      names,
      values,
      terminal,
      async ({format, isOpening, language, path, text}) => {
        if (isOpening)
          terminal.note(
            `${path}: Summarized only the opening. ${whyUnread(path)}`
          )
        const read = readString(text, {...reading, format}, {language})
        const summary = await (settings.media ? summaryWithMedia : summaryOf)(
          read.prose,
          read.settings,
          settings
        )
        const lines = summary.extractive.map((sentence) => printable(sentence))
        for (const warning of summary.warnings ?? [])
          terminal.note(`${path}: ${warning}`)

        if (!json)
          terminal.print(
            single ? lines.join('\n') : `${printable(path)}\t${lines.join(' ')}`
          )
        else if (single)
          terminal.print(toJson(summary, values.noPrettyPrint ? undefined : 2))
        else terminal.print(toJson({path, ...summary}))
      }
    )
  }
}

export default summarize

function formatOf(contentType: Values[string]): string | undefined {
  if (contentType === undefined) return
  const name = /^(?:text\/)?(html|markdown|plain|text)\b/i.exec(
    String(contentType)
  )?.[1]
  if (name) return name.toLowerCase().replace('plain', 'text')
  throw new UsageError(
    `Unexpected \`${String(contentType)}\` for \`--content-type\`, expected \`html\`, \`markdown\` or \`text\``
  )
}
