/** The letters beyond ASCII of the languages that are written in Windows-1252. */
const alphabets = [
  'àâæçéèêëîïôœùûüÿ', // French
  'äöüßéà', // German
  'áéíñóúü', // Spanish
  'áâãàçéêíóôõúü', // Portuguese
  'àçèéíìïòóùúü', // Italian and Catalan
  'åäöæøéü', // Nordic
  'áðéíóúýþæö', // Icelandic
  'áéèëïóöü' // Dutch
]

/** What the text of another code page turns into. */
const oddities = [
  /[\x80-\x9F¤¦¨¬¯¸ƒˆ˜‡‰]/,
  /\p{Ll}[À-Þ]/u,
  /[À-ÿ]{4}|[¡-¿]{3}/,
  /\p{L}[¡-©«¬°-³¶¹¼-¿†•‚„‹…™]\p{Ll}|\p{Ll}[¹¼-¿£¥]|[¹³¼-¾£¥]\p{Ll}/u,
  /\p{Ll}[–—]\p{Ll}(?!\p{L})/u,
  /(?<!\p{L})[Ñëðøþ](?!\p{L})/u
]

/** Tell whether a text that was read as Windows-1252 is spelled as a Western language is. */
export function looksWestern(text: string): boolean {
  const letters = [...new Set(text.toLowerCase().match(/[ß-öø-ÿœšž]/g))]

  return (
    !oddities.some((oddity) => oddity.test(text)) &&
    alphabets.some((alphabet) =>
      letters.every((letter) => alphabet.includes(letter))
    )
  )
}
