import {cuesOf, phrases, substanceOf} from '../languages/index.js'
import {hasClosingStop, type Mark} from '../prose/index.js'
import type {Opening, Sentence} from './opening.js'
import {wordsOf} from './stands-alone.js'
import {stemAt, tokensOf} from './terms.js'

/** How rare each common word is, from 0 to 1; any other word has 1. */
export type Rarities = ReadonlyMap<string, number>

/** The stems of a text, each with its rarity. */
type Terms = Map<string, number>

/** A sentence, with all that its measures look at. */
interface Seen extends Sentence {
  index: number
  /** Its text with its code masked. */
  text: string
  tokens: string[]
  terms: Terms
  /** The terms of the sentences before it. */
  said: Terms
  previous: Terms
  /** The terms of the heading above it. */
  headingTerms: Terms
  page: {
    title: Terms
    titleText: string
    headings: Terms
    counts: Terms
    top: Terms
    norm: number
    size: number
  }
  cues: ReturnType<typeof cuesOf>
}

/** What the model knows of one sentence. */
export interface Features {
  /** The value of each measure. */
  numbers: number[]
  /** Its words, alone and in pairs, with those of the title and rare ones each as one sign. */
  words: string[]
}

/** What can be measured in any language; cues lend what is learnt in one to those with little data. */
export const measures: Record<string, (sentence: Seen) => boolean | number> = {
  isFirst: ({index}) => index === 0,
  index: ({index}) => Math.log1p(index),
  paragraph: ({paragraph}) => Math.log1p(paragraph),
  offset: ({offset}) => Math.log1p(offset),
  opensParagraph: ({offset}) => offset === 0,
  endsParagraph: ({endsParagraph}) => endsParagraph,
  section: ({section}) => Math.min(3, section),
  underHeading: ({heading}) => heading !== '',
  isSummary: ({isSummary}) => isSummary,
  afterCode: ({before}) => before === 'code',
  beforeCode: ({after, endsParagraph}) => endsParagraph && after === 'code',
  beforeHeading: ({after}) => after === 'heading',
  beforeList: ({items}) => items.length > 0,
  pageSize: ({page}) => Math.log1p(page.size) - 2,
  length: ({text}) => Math.log(substanceOf(text) / 100),
  isShort: ({text}) => Math.max(0, 1 - substanceOf(text) / 60),
  hasStop: ({text}) => hasClosingStop(text),
  leadsIn: ({text}) => /[:：]$/.test(text),
  asks: ({text}) => /[?？]/.test(text),
  exclaims: ({text}) => /[!！]/.test(text),
  quotes: ({text}) => /^["“„«「(（]/.test(text),
  opensSmall: ({text}) => /^\p{Ll}/u.test(text),
  digits: ({text}) => Math.log1p(text.match(/\d+/g)?.length ?? 0),
  names: ({text}) => Math.log1p(text.match(/ \p{Lu}/gu)?.length ?? 0),
  clutter: ({block}) =>
    /https?:\/\/|[!-~]{45}|[{}|\\`$=]|\]\(|\*\*/.test(block.text),
  code: (sentence) => shareMarked(sentence, 'code'),
  links: (sentence) => shareMarked(sentence, 'link'),
  bold: (sentence) => shareMarked(sentence, 'strong') > 0,
  italic: (sentence) => shareMarked(sentence, 'emphasis'),
  hasTitle: ({page}) => page.title.size > 0,
  titleSize: ({page}) => Math.log1p(sum(page.title)),
  ofTitle: ({page, terms}) => shareIn(page.title, terms),
  titleWords: ({page, terms}) =>
    Math.log1p(shareIn(page.title, terms) * sum(page.title)),
  inTitle: ({page, terms}) => shareIn(terms, page.title),
  newOfTitle: ({page, said, terms}) =>
    shareIn(page.title, {has: (stem) => terms.has(stem) && !said.has(stem)}),
  titleSaid: ({page, said}) => shareIn(page.title, said),
  wholeTitle: ({page, tokens}) =>
    page.titleText !== '' && tokens.join(' ').includes(page.titleText),
  opensWithTitle: ({page, tokens}) =>
    tokens
      .slice(0, 3)
      .some((_, index) => (page.title.get(stemAt(tokens, index)!) ?? 0) > 0.4),
  inHeadings: ({page, terms}) => shareIn(terms, page.headings),
  ofHeadings: ({page, terms}) => shareIn(page.headings, terms),
  headingInTitle: ({headingTerms, page}) => shareIn(headingTerms, page.title),
  likePage: ({page, terms}) =>
    (3 *
      sum(
        terms,
        (stem, rarity) => rarity ** 2 * Math.log(page.counts.get(stem) ?? 1)
      )) /
    (1e-3 + page.norm * Math.sqrt(sum(terms, (_, rarity) => rarity ** 2))),
  repeated: ({page, terms}) =>
    shareIn(terms, {has: (stem) => page.counts.get(stem)! > 2}),
  saidBefore: ({said, terms}) => shareIn(terms, said),
  likePrevious: ({previous, terms}) => shareIn(terms, previous),
  topTerms: ({page, terms}) => shareIn(page.top, terms),
  rarestOfTitle: ({page, terms}) =>
    Math.max(
      0,
      ...[...page.title].map(([stem, rarity]) => (terms.has(stem) ? rarity : 0))
    ),
  ofOwnHeading: ({headingTerms, terms}) => shareIn(headingTerms, terms),
  rarity: ({terms}) => sum(terms) / (1 + terms.size),
  connective: ({cues, text}) => cues.connective.test(text),
  pronoun: ({cues, text}) => cues.pronoun.test(text),
  pointer: ({cues, text}) => cues.pointer.test(text),

  reference: ({cues, text}) => cues.reference.test(text),
  greets: ({text}) => phrases.greeting.test(text)
}

const measureList = Object.values(measures)

/** Get the features of each sentence of an opening. */
export function featuresOf(
  {headings, sentences, texts}: Opening,
  title: string,
  rarities: Rarities
): Features[] {
  const titleTokens = tokensOf(title.slice(0, 300).replaceAll(/<[^<>]*>/g, ''))
  const counts: Terms = new Map()
  const lastForms = new Map<string, string>()
  const all = tokensOf(texts.join(' , '))

  for (let index = 0; index < all.length; index++) {
    const stem = stemAt(all, index)
    if (!stem) continue
    counts.set(stem, (counts.get(stem) ?? 0) + 1)
    lastForms.set(stem, all[index]!)
  }

  const weighted = Array.from(
    counts,
    ([stem, count]) =>
      [
        stem,
        count > 1
          ? (rarities.get(lastForms.get(stem)!) ?? 1) * Math.log(count)
          : 0
      ] as const
  )
  const page = {
    top: new Map(weighted.sort((a, b) => b[1] - a[1]).slice(0, 5)),
    title: termsOf(titleTokens, rarities),
    titleText: titleTokens.join(' '),
    headings: termsOf(tokensOf(headings.join(' , ')), rarities),
    counts,
    norm: Math.hypot(...weighted.map(([, weight]) => weight)),
    size: texts.length
  }
  const said: Terms = new Map()
  let previous: Terms = new Map()

  return sentences.map((sentence, index) => {
    const {block, heading} = sentence
    const tokens = tokensOf(block.text)
    const headingTokens = tokensOf(heading)
    const terms = termsOf(tokens, rarities)
    // Spreading would make a slow object.
    const seen = Object.assign(
      {
        index,
        text: wordsOf(block),
        tokens,
        terms,
        said,
        previous,
        headingTerms: termsOf(headingTokens),
        page,
        cues: cuesOf(block.language)
      },
      sentence
    )
    const numbers = measureList.map((measure) => Number(measure(seen)))
    for (const [stem, rarity] of terms) said.set(stem, rarity)
    previous = terms

    const above = signsOf(headingTokens, page.title, rarities).map(
      (sign) => `#${sign}`
    )
    const signs = signsOf(tokens, page.title, rarities)
    const after = signsOf(
      tokensOf(sentences[index + 1]?.block.text.slice(0, 30) ?? ''),
      page.title,
      rarities
    )
    const words = [
      ...wordsIn(signs),
      // The endings of words tell their person and tense, in languages whose words are mostly rare here.
      ...tokens
        .filter((token) => token.length > 4 && !rarities.has(token))
        .map((token) => `-${token.slice(-3)}`),
      `>${after[0] ?? ''}`,
      ...above,
      ...(index === 0
        ? titleTokens
            .filter((token) => rarities.has(token))
            .map((token) => `=${token}`)
        : [])
    ]
    return {numbers, words: [...new Set(words)]}
  })
}

/** Put one sign for each telling word of the title, one for numbers and one for rare words. */
function signsOf(tokens: string[], title: Terms, rarities: Rarities): string[] {
  return tokens
    .map((token, index) =>
      (title.get(stemAt(tokens, index)!) ?? 0) > 0.45
        ? 'T'
        : /^v?\d/.test(token)
          ? 'N'
          : rarities.has(token)
            ? token
            : 'R'
    )
    .filter((sign, index, signs) => sign !== signs[index - 1])
}

/** List the words of a sentence, their pairs, and how it begins and ends. */
function wordsIn(signs: string[]): string[] {
  return [
    ...signs,
    ...signs.slice(1).map((sign, index) => `${signs[index]} ${sign}`),
    ...[1, 2, 3].map((size) => `^${signs.slice(0, size).join(' ')}`),
    ...signs.slice(1, 5).map((sign) => `<${sign}`),
    `${signs.at(-1)}$`
  ]
}

function termsOf(tokens: string[], rarities?: Rarities): Terms {
  const terms: Terms = new Map()

  for (let index = 0; index < tokens.length; index++) {
    const stem = stemAt(tokens, index)
    if (stem) terms.set(stem, rarities?.get(tokens[index]!) ?? 1)
  }

  return terms
}

function sum(
  terms: Terms,
  valueOf = (_: string, rarity: number) => rarity
): number {
  let total = 0
  terms.forEach((rarity, stem) => (total += valueOf(stem, rarity)))
  return total
}

/** Get how much of some terms another text has, by their rarity. */
function shareIn(terms: Terms, other: {has(stem: string): boolean}): number {
  return (
    sum(terms, (stem, rarity) => (other.has(stem) ? rarity : 0)) /
    (sum(terms) + 1e-3)
  )
}

/** Get the share of a sentence that has a kind of mark. */
export function shareMarked(
  {block: {marks, text}}: Sentence,
  wanted: Mark['type']
): number {
  return (
    marks.reduce(
      (size, {end, start, type}) => size + (type === wanted ? end - start : 0),
      0
    ) / text.length
  )
}
