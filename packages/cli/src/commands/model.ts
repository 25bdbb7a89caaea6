import fs from 'node:fs'
import {primaryLanguage} from '@unified-topic/common'
import {Lda, type Options} from '@unified-topic/lda'
import {resolveSettings} from '@unified-topic/lda/internal'
import {decode} from '../encoding/decode.js'
import {
  asUsage,
  flagName,
  UsageError,
  type Command,
  type Flags,
  type Values
} from '../flags.js'
import {findFiles} from '../input/find.js'
import {forEachFile} from '../input/inputs.js'
import {isReport} from '../model/report.js'
import {guardOutputs, saveOutput} from '../output.js'

import {forEachInput, inputFlags} from '../input/inputs.js'
import {settingsFrom} from '../input/settings.js'
import {toPage, type Page} from '../model/page.js'
import {toReport} from '../model/report.js'
import {toTables} from '../model/table.js'
import {toJson, type Terminal} from '../terminal.js'

const trainingFlags: Flags = {
  topics: {
    short: 'k',
    value: 'number',
    help: 'number of topics (default: up to 10, by the number of pages)'
  },
  seed: {value: 'number', help: 'seed of the random numbers (default: 1)'},
  sweeps: {value: 'number', help: 'passes over the pages (default: 500)'},
  alpha: {
    value: 'number',
    help: 'the higher, the more topics a page mixes (default: 0.1)'
  },
  beta: {
    value: 'number',
    help: 'the higher, the more words a topic has (default: 0.01)'
  },
  stem: {help: 'the default; --no-stem keeps the forms of a word apart'},
  stopWords: {value: 'list', help: 'more words to leave out'},
  minDocuments: {value: 'number', help: 'leave out words in fewer pages'},
  maxDocumentShare: {
    value: 'number',
    help: 'leave out words in a greater share of the pages'
  }
}

const model: Command = {
  usage: `Usage: topic model [flags] <files, folders, globs>

Find the topics of a site, with each page's tags and related pages.`,
  flags: {
    json: {help: 'print JSON, for a site generator'},
    report: {value: 'path', help: 'write an HTML report'},
    save: {value: 'path', help: 'save the model'},
    load: {
      value: 'path',
      help: 'use a saved model, on its own pages or on those given'
    },
    ...trainingFlags,
    ...inputFlags
  },
  examples: [
    'topic model docs --topics 8 --report topics.html',
    'topic model docs --save model.json --json > topics.json',
    'topic model --load model.json new-post.md'
  ],
  async run(names, values, terminal) {
    const settings = settingsFrom(values)
    const options = checkedOptions(names, values)
    const pages: Page[] = []
    const found =
      names.length > 0 ? await findFiles(names, values, terminal.failOn) : []
    const files = guardOutputs({report: isReport, save: isModel}, values, found)
    let loaded: Lda | undefined

    try {
      if (typeof values.load === 'string')
        loaded = Lda.fromJSON((await decode(fs.readFileSync(values.load))).text)
    } catch (error) {
      return terminal.failOn(String(values.load), error)
    }

    await forEachFile(
      files,
      values,
      terminal,
      (input) => void pages.push(toPage(input, settings))
    )
    // Each input that failed has been reported.
    if (names.length > 0 && pages.length === 0) return

    const lda =
      loaded ??
      (await train(
        pages,
        options,
        values.stopWords as string[] | undefined,
        terminal
      ))
    const documents =
      loaded && pages.length > 0
        ? pages.map(({description, id, text}) => ({
            id,
            description,
            ...lda.infer(text)
          }))
        : lda.describeAll()
    const findings = {topics: lda.getTopics(), documents}

    await saveOutput(values.save, () => JSON.stringify(lda), terminal)
    await saveOutput(values.report, () => toReport(findings), terminal)
    terminal.print(values.json ? toJson(findings, 2) : toTables(findings))
  }
}

export default model

function checkedOptions(names: string[], values: Values): Options {
  const options = {
    stem: true,
    ...values,
    numberTopics: values.topics
  } as Options
  asUsage(() => resolveSettings(options), {numberTopics: 'topics'})

  if (values.load === undefined && names.length === 0) {
    throw new UsageError(
      'Expected files, folders or globs, or a model to `--load`'
    )
  }

  const conflict = Object.keys(trainingFlags).find(
    (name) => values[name] !== undefined
  )
  if (values.load !== undefined && conflict) {
    throw new UsageError(
      `Unexpected \`${flagName(conflict)}\` with \`--load\`: a saved model is trained already`
    )
  }

  return options
}

function isModel(text: string): boolean {
  return /^\s*\{\s*"format":\s*"unified-topic-lda"/.test(text)
}

function train(
  pages: Page[],
  options: Options,
  stopWords: string[] | undefined,
  terminal: Terminal
): Promise<Lda> {
  return Lda.train(
    {
      ...options,
      // Ten topics in a dozen pages would only list the pages.
      numberTopics:
        options.numberTopics ??
        Math.min(10, Math.ceil(Math.sqrt(pages.length))),
      language: commonestLanguage(pages),
      onProgress: ({sweep, sweeps}) =>
        terminal.progress('Training', sweep, sweeps)
    },
    pages,
    stopWords
  )
}

function commonestLanguage(pages: Page[]): string {
  const counts = new Map<string, number>()

  for (const page of pages) {
    const language = primaryLanguage(page.language) ?? 'en'
    counts.set(language, (counts.get(language) ?? 0) + 1)
  }

  return [...counts].sort((a, b) => b[1] - a[1])[0]![0]
}
