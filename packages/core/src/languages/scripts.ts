const han = String.raw`\u3005\u3007\u3400-\u9FFF\uF900-\uFAFF`
const kana = String.raw`\u3040-\u30FF`
const hangul = String.raw`\uAC00-\uD7AF`
const thaiAndLao = String.raw`\u0E00-\u0EFF`
const burmeseAndKhmer = String.raw`\u1000-\u109F\u1780-\u17FF`

/** The letters of scripts, each as the inside of a character class. */
export const letters = {
  han,
  kana,
  hangul,
  /** In lower case, with the accents that Vietnamese stacks. */
  latin: String.raw`a-z\u00DF-\u00F6\u00F8-\u024F\u1E00-\u1EFF`,
  /** Chinese and Japanese. */
  ideographic: han + kana,
  /** Those of which one says as much as two Latin letters or more. */
  wide: han + kana + hangul,
  /** Those with no space between words. */
  unspaced: han + kana + thaiAndLao + burmeseAndKhmer,
  /** Those with no full stop. */
  stopless: thaiAndLao,
  /** Full-width punctuation, which brings its own spacing. */
  wideSigns: String.raw`\u3001-\u303F\uFF01-\uFF60`,
  /** Accents and vowels that join the letter before them. */
  combining: String.raw`\u0300-\u036F\u1160-\u11FF\u3099-\u309A`
}

/** For each kind of letter, a pattern that finds one. */
export const script = Object.fromEntries(
  Object.entries(letters).map(([name, range]) => [
    name,
    new RegExp(`[${range}]`)
  ])
) as Record<keyof typeof letters, RegExp>

const wideLetters = new RegExp(script.wide, 'g')

/** Measure how much a text says, in Latin letters. */
export function substanceOf(text: string): number {
  return text.length + (text.match(wideLetters)?.length ?? 0)
}
