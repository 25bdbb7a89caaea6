import {topicOf} from '@unified-topic/extract/extract-topic'
import {writeFlags, writes} from '../describe-flags.js'
import {UsageError, type Command} from '../flags.js'
import {isSingle} from '../input/find.js'
import {forEachInput, inputFlags} from '../input/inputs.js'
import {isNotebook} from '@unified-topic/site/sources/formats/kinds'
import {settingsFrom} from '../input/settings.js'
import {printable, toJson} from '../terminal.js'

const extract: Command = {
  usage: `Usage: topic [extract] [flags] [files, folders, globs]

Print the topic sentence of each document, or of standard input.
Other commands, each with its own --help:
  topic describe     a description to publish
  topic review       mend the weak descriptions, one by one
  topic postbuild    descriptions and llms.txt for a built site
  topic summarize    a summary
  topic site         tags, related pages, llms.txt and a report
  topic model        the topics of a site`,
  flags: {
    json: {help: 'print JSON Lines, with positions'},
    ...writeFlags,
    first: {
      help: 'with --write or --check, describe by the topic sentence',
      needs: ['write', 'check']
    },
    summary: {help: 'with --write or --check, describe by a summary'},
    sentenceCount: {
      short: 'n',
      value: 'number',
      help: 'sentences to take (default: 1)'
    },
    minChars: {value: 'number', help: 'take further sentences until this long'},
    maxChars: {value: 'number', help: 'cut at this length'},
    ellipsis: {
      value: 'text',
      help: 'with --max-chars, cut at a word and append this'
    },
    handleHeaders: {
      value: 'text',
      bare: ': ',
      help: "keep headers, followed by this (default: ': ')"
    },
    excerptMarker: {
      value: 'text',
      help: 'take all prose before the comment with this word'
    },
    commentSignifiers: {
      value: 'list',
      help: "comment markers to remove (default: '/*,//')"
    },
    keepCommentChars: {help: 'leave comment markers in'},
    keepMd: {help: 'keep Markdown syntax'},
    keepTags: {help: 'keep HTML tags'},
    keepNewlines: {help: 'keep line breaks'},
    keepWhitespace: {help: 'keep all white space'},
    removeBackticks: {help: 'the default; --no-remove-backticks keeps them'},
    ...inputFlags
  },
  examples: [
    'topic README.md',
    'topic docs --max-chars 160 --ellipsis …',
    "topic --json 'src/**/*.ts'",
    'topic --write content',
    "echo 'Dr. Smith wrote it. Then he left.' | topic"
  ],
  async run(names, values, terminal, given) {
    const settings = settingsFrom(values)
    const single = isSingle(names)

    if (writes(values)) {
      const {describeFiles} = await import('../write/describe-files.js')
      return describeFiles(names, values, terminal)
    }

    if (given.summary)
      throw new UsageError(
        'Unexpected `--summary` without `--write`, expected `topic summarize`'
      )

    await forEachInput(
      names,
      values,
      terminal,
      ({format, language, path, text}) => {
        const topic = topicOf(text, {...settings, format}, language)
        const {
          text: found = '',
          position = null,
          truncated = false,
          unresolved
        } = topic ?? {}
        const shown = printable(found.replaceAll(/\r\n?/g, '\n'), '\n\t')

        if (values.json)
          terminal.print(
            toJson({
              path,
              topic: found,
              position: isNotebook(path) ? null : position,
              truncated,
              unresolved
            })
          )
        else terminal.print(single ? shown : `${printable(path)}\t${shown}`)
      }
    )
  }
}

export default extract
