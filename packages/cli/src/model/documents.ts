import {groupBy, isRecord} from '@unified-topic/core'
import type {Described, Document} from '@unified-topic/lda'
import {edit, type Block, type Edit} from '@unified-topic/core/prose'
import type {AnalyzedPage, SiteOptions} from '@unified-topic/site'
import {bodyOf} from '@unified-topic/site/opening'
import {wordsOf} from '@unified-topic/core/languages/words'
import {analyze, type ReadPage} from '../site/read.js'
import type {Terminal} from '../terminal.js'

/** A site, ready for a topic model. */
export interface Corpus {
  pages: AnalyzedPage[]
  documents: Document[]
  language: string
}

/** Analyze pages as `topic site` does, and get the words of each without its code and chrome. */
export function corpusOf(
  given: ReadPage[],
  options: SiteOptions,
  terminal: Terminal
): Corpus {
  const texts = new Map<string, string>()
  const {pages} = analyze(given, options, terminal, (page) =>
    texts.set(page.id, bodyOf(page.opening()).map(withoutCode).join('\n'))
  ).site
  const [language] = [...groupBy(pages, (page) => page.language)].sort(
    (a, b) => b[1].length - a[1].length
  )[0]!

  const documents = pages.map(({description, id, language: own, title}) => {
    const text = `${title}\n${texts.get(id)}`.trim()
    if (own === language) return {id, description, text}

    // A model knows the stop words of one language.
    const {isStopWord, split} = wordsOf(own)
    return {
      id,
      description,
      text: split(text)
        .filter((word) => !isStopWord(word))
        .join(' ')
    }
  })

  return {pages, documents, language}
}

/** Put what the analysis of a site says of a page in the place of the model's own tags and related pages. */
export function withAnalysis(
  described: Described,
  page: AnalyzedPage | undefined
): Described {
  if (!page) return described
  const {language, related, suggestedTags, tags, title} = page
  return Object.assign(described, {
    title,
    language,
    related,
    tags: [...tags, ...suggestedTags.map(({name}) => name)]
  })
}

/** Get the pages of a model that the command has saved with their analysis; other models have none. */
export function savedPages(
  json: string
): Array<AnalyzedPage & Pick<Document, 'text'>> | undefined {
  const {documents, pages} = JSON.parse(json.replace(/^\uFEFF/, '')) as {
    documents: Document[]
    pages?: unknown
  }
  if (pages === undefined) return

  const isPage = (page: unknown, index: number) =>
    isRecord(page) &&
    page.id === documents[index]?.id &&
    [page.tags, page.related, page.suggestedTags].every(Array.isArray)
  if (!Array.isArray(pages) || !pages.every(isPage))
    throw new Error('Cannot load the model, which is damaged: `pages` is wrong')
  return (pages as AnalyzedPage[]).map((page, index) => ({
    ...page,
    text: documents[index]!.text
  }))
}

function withoutCode(block: Block): string {
  const edits: Edit[] = []

  for (const {end, start, type} of block.marks.toSorted(
    (a, b) => a.start - b.start
  )) {
    if (
      (type === 'code' || type === 'hole') &&
      start >= (edits.at(-1)?.end ?? 0)
    )
      edits.push({start, end, value: ' '})
  }

  return edit(block, edits).text
}
