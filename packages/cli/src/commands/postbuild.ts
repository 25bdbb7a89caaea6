import path from 'node:path'
import {count, tally} from '@unified-topic/core'
import {isWeak} from '@unified-topic/core/description'
import {postbuild, type LlmsOptions} from '@unified-topic/site/postbuild'
import {resolvePostbuildOptions} from '@unified-topic/site/postbuild/options'
import {reasonsToLeave} from '@unified-topic/site/describe'
import {describeFlags} from '../describe-flags.js'
import {asUsage, UsageError, type Command} from '../flags.js'
import {keepHeapSmall} from '../heap.js'
import {inputFlags} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {printable, toJson} from '../terminal.js'

const words = {
  ...reasonsToLeave,
  described: 'that could not be changed',
  unpublished: 'redirecting or not published'
}

const command: Command = {
  usage: `Usage: topic postbuild [flags] <folder>

Give each page of a built site its own description.`,
  flags: {
    llms: {
      help: 'write llms.txt, llms-full.txt and a Markdown copy of each page'
    },
    baseUrl: {
      value: 'text',
      help: "the site's address, if its pages and sitemap do not give it"
    },
    title: {value: 'text', help: "with --llms, the site's name"},
    description: {
      value: 'text',
      help: 'with --llms, a line that sums the site up'
    },
    check: {help: 'list what would change, and exit 1 if anything'},
    json: {help: 'print what changes as JSON, with each page’s reason'},
    descriptions: {
      help: 'the default; --no-descriptions leaves them as they are'
    },
    ...describeFlags,
    ...Object.fromEntries(
      ['exclude', 'ignore', 'mainSelector', 'language', 'abbreviations'].map(
        (name) => [name, inputFlags[name]!]
      )
    )
  },
  examples: [
    'topic postbuild dist --llms',
    "topic postbuild public --main-selector article --ignore '.promo'"
  ],

  async run(
    [folder, ...others],
    {description, json, title, ...values},
    terminal
  ) {
    keepHeapSmall()
    if (folder === undefined || others.length > 0)
      throw new UsageError('Expected one folder, which the site is built into')
    if ((title ?? description) !== undefined && !values.llms)
      throw new UsageError(
        'Unexpected `--title` or `--description` without `--llms`'
      )
    const llms =
      Boolean(values.llms) &&
      ({
        ...(values.llms as LlmsOptions),
        ...(description ? {description} : {}),
        ...(title ? {title} : {})
      } as LlmsOptions)
    const options = {...optionsFrom({first: false, ...values}), llms}
    asUsage(() => resolvePostbuildOptions(options))
    const result = await postbuild(folder, {
      ...options,
      onProgress: ({done, total}) => terminal.progress('Reading', done, total)
    })
    const {changed, failures, pages, reasons, warnings} = result
    const described = changed.filter(({description}) => description)
    const weak = described.filter(({confidence}) => isWeak(confidence!)).length

    if (json) terminal.print(toJson(result, 2))
    else
      for (const each of values.check ? changed : described)
        terminal.print(
          [path.join(folder, each.path), each.description ?? []]
            .flat()
            .map((cell) => printable(cell))
            .join('\t')
        )

    for (const warning of warnings) terminal.note(warning)
    for (const each of failures)
      terminal.fail(`${path.join(folder, each.path)}: ${each.message}`)
    if (values.check && changed.length > 0) process.exitCode = 1
    if (values.check || json) return

    const done = new Set(described.map((each) => each.path))
    const left = reasons
      .filter((each) => !done.has(each.path))
      .map(({reason}) => words[reason])
    terminal.note(
      `Described ${described.length} of ${count(pages, 'page')}${weak > 0 ? ` (${weak} weak)` : ''}, and changed ${count(changed.length, 'file')}`
    )
    if (left.length > 0 && values.descriptions !== false)
      terminal.note(`Left ${tally(left, 'page')}`)
  }
}

export default command
