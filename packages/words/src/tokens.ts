import {foldCase} from '@unified-topic/languages'

const word = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\u200C]*(?:'\p{L}+)*/gu
const asciiWord = /\w+(?:'[a-z]+)*/g
const address =
  /(?:https?:\/\/|www\.)[!-~]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+/g

/** Scripts that put no space between words. */
export const unspaced =
  /[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF\u3040-\u30FF\u3400-\u9FFF]/

/** The segmenter slows down on long strings. */
const chunk = /[^]{1,500}/gu

let segmenter: Intl.Segmenter | undefined

/** Split text into words in lower case, leaving out web and mail addresses. */
export function tokenize(text: string, language: string): string[] {
  let lower = foldCase(text, language)
  if (/:\/\/|www\.|@/.test(lower)) lower = lower.replaceAll(address, ' ')
  if (!/[^\t-~]/.test(lower)) return lower.match(asciiWord) ?? []

  const words = lower.normalize().replaceAll('’', "'").match(word) ?? []
  return unspaced.test(lower) ? words.flatMap(segment) : words
}

/** Split a run of letters into words, in a script that puts no space between them. */
export function segment(run: string): string[] {
  if (!unspaced.test(run)) return [run]
  const words: string[] = []
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'word'})

  for (const part of run.match(chunk)!) {
    for (const each of segmenter.segment(part)) words.push(each.segment)
  }

  return words
}
