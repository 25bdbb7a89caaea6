import {wordList} from '@unified-topic/common'
import {foldCase, languageNamed} from '@unified-topic/languages'

/** Words that agree in this many letters are taken for forms of one, which spares a stemmer. */
const stemLength = 5

const unspacedRun = /[\u3040-\u30FF\u3400-\u9FFF]+/g
/** A version is one word, as in `5.4`. */
const word = /\d+(?:\.\d+)+|(?!v\d+\.\d)[\p{L}\p{N}]+/gu

/** Make a function that gives the share of a title's words that a text has, or nothing if the title has none. */
export function subjectOf(
  title: string,
  language: string | undefined
): ((text: string) => number) | undefined {
  const common = wordList(languageNamed(language)?.commonWords ?? '')
  const folded = foldCase(
    title.slice(0, 300).replaceAll(/<[^<>]*>/g, ''),
    language
  )
  const words = (folded.replaceAll(unspacedRun, ' ').match(word) ?? []).filter(
    (each) => !common.has(each)
  )
  // With no spaces to go by, pairs of characters stand in for words; Japanese writes its endings in hiragana.
  const pairs = Array.from(
    folded.matchAll(/(?=([\u30A0-\u30FF\u3400-\u9FFF]{2}))/g),
    (match) => match[1]!
  )
  const stems = [...new Set([...words.map(stemOf), ...pairs])]
  if (stems.length === 0) return

  return (text) => {
    const lower = foldCase(text, language)
    return stems.filter((stem) => beginsWord(lower, stem)).length / stems.length
  }
}

function stemOf(each: string): string {
  // Korean joins its particles to the word.
  if (/^[\uAC00-\uD7AF]/.test(each)) return each.slice(0, 2)
  return each.length > 3
    ? each.replace(/(?<=.{3})(?:ing|e?s)$/, '').slice(0, stemLength)
    : each
}

function beginsWord(text: string, stem: string): boolean {
  for (
    let index = text.indexOf(stem);
    index !== -1;
    index = text.indexOf(stem, index + 1)
  ) {
    const isLetter = (offset: number) => /[a-zß-žа-я]/.test(text[offset] ?? '')
    if (
      /^[\d\u3040-\uFFFF]/.test(stem) ||
      (!isLetter(index - 1) &&
        (stem.length > 2 || !isLetter(index + stem.length)))
    )
      return true
  }

  return false
}
