import {tagged} from './sentences.js'
import type {TaggedSentence, Token} from './types.js'

/** The part of wink-nlp that is used. */
interface Wink {
  its: Record<'lemma' | 'pos', unknown>
  readDoc(text: string): {tokens(): {out(property?: unknown): string[]}}
}

/** Google's names for the Universal Dependencies tags that it lacks. */
const googleTags: Record<string, string> = {
  AUX: 'VERB',
  CCONJ: 'CONJ',
  INTJ: 'X',
  PART: 'PRT',
  PROPN: 'NOUN',
  SCONJ: 'ADP',
  SYM: 'X'
}

let wink: Wink | undefined

/** Tag an English sentence on this machine; `beginOffset` is where it stands in its text. */
export function tagSentence(
  content: string,
  beginOffset: number
): TaggedSentence {
  wink ??= loadWink()
  const found = wink.readDoc(content).tokens()
  const tags = found.out(wink.its.pos)
  const lemmas = found.out(wink.its.lemma)
  const tokens: Token[] = []
  let offset = 0

  for (const [index, word] of found.out().entries()) {
    const tag = tags[index] ?? 'UNKNOWN'
    if (tag === 'SPACE' || word.trim() === '') continue
    const start = Math.max(offset, content.indexOf(word, offset))
    offset = start + word.length

    tokens.push({
      text: {content: word, beginOffset: beginOffset + start},
      partOfSpeech: {tag: googleTags[tag] ?? tag},
      lemma: lemmas[index] ?? word
    })
  }

  return tagged({content, beginOffset}, tokens)
}

/** The tagger is an optional peer, loaded with no import that a bundler would follow. */
function loadWink(): Wink {
  try {
    const require = process
      .getBuiltinModule('node:module')
      .createRequire(import.meta.url)
    const create = require('wink-nlp') as (
      model: unknown,
      steps: string[]
    ) => Wink
    return create(require('wink-eng-lite-web-model'), ['pos'])
  } catch (error) {
    throw new Error(
      'Cannot tag parts of speech without a tagger: in Node.js, run `npm install wink-nlp wink-eng-lite-web-model`',
      {cause: error}
    )
  }
}
