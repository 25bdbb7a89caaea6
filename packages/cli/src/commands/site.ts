import {count} from '@unified-topic/core'
import {toLlmsTxt, type Site} from '@unified-topic/site'
import type {Described} from '@unified-topic/site/describe'
import {isLlmsTxt, listedAmong} from '@unified-topic/site/llms/list'
import {resolveSiteOptions} from '@unified-topic/site/options'
import {describeFlags} from '../describe-flags.js'
import {asUsage, UsageError, type Command, type Values} from '../flags.js'
import {keepHeapSmall} from '../heap.js'
import {findFiles} from '../input/find.js'
import {inputFlags} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {guardOutputs, saveOutput} from '../output.js'
import {isReport} from '../report/html.js'
import {table} from '../report/text.js'
import {builtPagesIn} from '@unified-topic/site/built/folder'
import {analyze, readPages, siteFlags, type ReadPage} from '../site/read.js'
import {reportTitle, toReport} from '../site/report.js'
import {toJson, type Terminal} from '../terminal.js'

const site: Command = {
  usage: `Usage: topic site [flags] <files, folders, globs>

Find each page's description, suggested tags and related pages.`,
  flags: {
    json: {help: 'print JSON, as a data file for a site generator'},
    report: {value: 'path', help: 'write an HTML report of what to mend'},
    llmsTxt: {value: 'path', help: 'write an llms.txt'},
    baseUrl: {
      value: 'text',
      help: "with --llms-txt, the site's address",
      needs: ['llmsTxt']
    },
    title: {
      value: 'text',
      help: "with --llms-txt, the site's name (default: its home page's title)",
      needs: ['llmsTxt']
    },
    description: {
      value: 'text',
      help: "with --llms-txt, a line about the site (default: its home page's)",
      needs: ['llmsTxt']
    },
    ...siteFlags,
    ...describeFlags,
    ...inputFlags
  },
  examples: [
    'topic site content --report report.html',
    'topic site content --json > data/topics.json',
    'topic site content --llms-txt static/llms.txt --base-url https://example.com'
  ],

  async run(names, values, terminal) {
    keepHeapSmall()
    const options = optionsFrom({first: false, ...values})
    asUsage(() => [resolveSiteOptions(options), toLlmsTxt([], values)])
    if (names.length === 0)
      throw new UsageError('Expected files, folders or globs')

    const outputs = {
      report: (text: string) => isReport(reportTitle, text),
      llmsTxt: isLlmsTxt
    }
    const files = guardOutputs(
      outputs,
      values,
      await findFiles(names, values, terminal, undefined, builtPagesIn)
    )
    const pages = await readPages(
      files.filter(
        ({base, path}) =>
          !base || !/(?:^|[\\/])(?:llms[\w-]*|robots)\.txt$/.test(path)
      ),
      values,
      terminal
    )
    // Each input that failed has been reported, and no output is replaced by an empty one.
    if (pages.length === 0 && process.exitCode) return
    if (pages.length === 0 && values.llmsTxt)
      throw new Error('Found no pages to list')

    const {described, site: found} = analyze(pages, options, terminal)
    await saveOutput(values.report, () => toReport(found), terminal)
    await saveOutput(
      values.llmsTxt,
      () => llmsTxtOf(described, values, terminal),
      terminal
    )
    terminal.print(
      values.json ? toJson(withPaths(found, pages), 2) : toTable(found)
    )
  }
}

export default site

/** Hugo and Jekyll look a page up by its path from the folder of their pages. */
function withPaths(found: Site, pages: ReadPage[]): object {
  const paths = new Map(pages.map(({id, path}) => [id, path]))
  const withPath = <Each extends {id: string}>(each: Each) => ({
    ...each,
    path: paths.get(each.id)
  })

  return {
    ...found,
    pages: found.pages.map((page) =>
      withPath({...page, related: page.related.map(withPath)})
    )
  }
}

function llmsTxtOf(
  described: Array<Described<ReadPage>>,
  values: Values,
  terminal: Terminal
): string {
  const listed = listedAmong(described, Number(values.maxChars ?? 160))
  const reasons = listed.flatMap(
    ({source, url}) =>
      source.unfollowed ?? (url ? [] : 'its generator’s rules are not known')
  )

  if (reasons.length > 0) {
    terminal.note(
      `The addresses of ${count(reasons.length, 'page')} are guesses, since ${[...new Set(reasons)].join(' and ')}: \`topic postbuild <folder> --llms\` takes them from the built site`
    )
  }

  return toLlmsTxt(listed, values)
}

function toTable({pages}: Site): string {
  return table([
    ['Page', 'Most related', 'Suggested tags'],
    ...pages.map(({id, related, suggestedTags}) => [
      id,
      related[0]?.id ?? '',
      suggestedTags.map(({name}) => name).join(', ')
    ])
  ])
}
