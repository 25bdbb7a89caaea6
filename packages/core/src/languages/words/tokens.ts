import {foldCase, script} from '../index.js'

const word = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\u200C]*(?:'\p{L}+)*/gu
const asciiWord = /\w+(?:'[a-z]+)*/g
const address =
  /(?:https?:\/\/|www\.)[!-~]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.-]+/g

/** The segmenter slows down on long strings. */
const chunk = /[^]{1,500}/gu

const stretch = /[^]{1,150}(?!\p{L})|[^]{1,150}/gu

let segmenter: Intl.Segmenter | undefined

/** Split text into words in lower case, leaving out web and mail addresses. */
export function tokenize(text: string, language: string): string[] {
  let lower = foldCase(text, language)
  if (/:\/\/|www\.|@/.test(lower)) lower = lower.replaceAll(address, ' ')
  if (!/[^\t-~]/.test(lower)) return lower.match(asciiWord) ?? []

  const words = lower.normalize().replaceAll('’', "'").match(word) ?? []
  return script.unspaced.test(lower) ? words.flatMap(segment) : words
}

/** Put a space between the words of a script that has none, a stretch at a time, since starting the segmenter is slow. */
export function withSpaces(text: string): string {
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'word'})

  return text.replaceAll(stretch, (part) => {
    if (!script.unspaced.test(part)) return part
    let result = ''
    for (const {segment: each} of segmenter!.segment(part))
      result += script.unspaced.test(each) ? ` ${each} ` : each
    return result
  })
}

/** Split a run of letters into words, in a script that puts no space between them. */
function segment(run: string): string[] {
  if (!script.unspaced.test(run)) return [run]
  const words: string[] = []
  segmenter ??= new Intl.Segmenter(undefined, {granularity: 'word'})

  for (const part of run.match(chunk)!) {
    for (const each of segmenter.segment(part)) words.push(each.segment)
  }

  return words
}
