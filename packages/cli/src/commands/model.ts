import fs from 'node:fs'
import {count} from '@unified-topic/core'
import {decode} from '@unified-topic/site/files/decode'
import {Lda, type Options} from '@unified-topic/lda'
import {resolveSettings} from '@unified-topic/lda/options'
import {readPage} from '@unified-topic/core/page/read'
import {SourcePage} from '@unified-topic/site/sources/page'
import {resolveSiteOptions} from '@unified-topic/site/options'
import {
  asUsage,
  flagName,
  UsageError,
  type Command,
  type Flags,
  type Values
} from '../flags.js'
import {findFiles} from '../input/find.js'
import {inputFlags} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {
  corpusOf,
  savedPages,
  withAnalysis,
  type Corpus
} from '../model/documents.js'
import {labelledTopics} from '../model/labels.js'
import {reportTitle, toReport} from '../model/report.js'
import {toTables} from '../model/table.js'
import {guardOutputs, saveOutput} from '../output.js'
import {isReport} from '../report/html.js'
import {readPages, siteFlags} from '../site/read.js'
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
    ...siteFlags,
    ...inputFlags
  },
  examples: [
    'topic model docs --topics 8 --report topics.html',
    'topic model docs --save model.json --json > topics.json',
    'topic model --load model.json new-post.md'
  ],
  async run(names, values, terminal) {
    const siteOptions = optionsFrom(values)
    const settings = asUsage(() => resolveSiteOptions(siteOptions))
    const options = checkedOptions(names, values)
    const found =
      names.length > 0 ? await findFiles(names, values, terminal) : []
    const files = guardOutputs(
      {report: (text) => isReport(reportTitle, text), save: isModel},
      values,
      found
    )
    let loaded: Lda | undefined
    let saved: ReturnType<typeof savedPages>

    try {
      if (typeof values.load === 'string') {
        const {text} = await decode(fs.readFileSync(values.load))
        loaded = Lda.fromJSON(text)
        saved = savedPages(text)
      }
    } catch (error) {
      return terminal.failOn(String(values.load), error)
    }

    const read = await readPages(files, values, terminal)
    // A model's topics show the words of its pages.
    const pages = read.filter(({isNamed, status}) => isNamed || !status)
    if (pages.length < read.length)
      terminal.note(
        `Left out ${count(read.length - pages.length, 'unpublished page')}`
      )
    // Each input that failed has been reported.
    if (names.length > 0 && pages.length === 0) return

    // New pages are compared with those of a saved model.
    const ids = new Set(pages.map(({id}) => id))
    const earlier = (saved ?? [])
      .filter(({id}) => !ids.has(id))
      .map(
        ({text, unlisted, ...page}) =>
          new SourcePage(
            {
              ...page,
              format: 'text',
              page: readPage(String(text), {draft: unlisted})
            },
            settings
          )
      )
    const corpus =
      pages.length > 0
        ? corpusOf([...pages, ...earlier], siteOptions, terminal)
        : undefined
    const lda =
      loaded ??
      (await train(
        corpus!,
        options,
        values.stopWords as string[] | undefined,
        terminal
      ))
    const analyzed = loaded && !saved ? [] : (corpus?.pages ?? saved!)

    const described =
      loaded && corpus
        ? corpus.documents
            .slice(0, pages.length)
            .map(({description, id, text}) => ({
              id,
              description,
              ...lda.infer(text)
            }))
        : lda.describeAll({related: analyzed.length > 0 ? 0 : undefined})
    const findings = {
      topics: labelledTopics(lda),
      documents: described.map((each, index) =>
        withAnalysis(each, analyzed[index])
      )
    }
    const kept = loaded
      ? saved?.map((page) => ({...page, text: undefined}))
      : analyzed

    await saveOutput(
      values.save,
      () => JSON.stringify({...lda.toJSON(), pages: kept}),
      terminal
    )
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
  {documents, language}: Corpus,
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
        Math.min(10, Math.ceil(Math.sqrt(documents.length))),
      language,
      onProgress: ({sweep, sweeps}) =>
        terminal.progress('Training', sweep, sweeps)
    },
    documents,
    stopWords
  )
}
