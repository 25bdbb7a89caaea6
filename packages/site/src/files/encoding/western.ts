import {guessLanguage} from '@unified-topic/core/languages'

/** The letters beyond ASCII of the languages that are written in Windows-1252. */
const alphabets: Record<string, string> = {
  fr: 'àâæçéèêëîïôœùûüÿ',
  de: 'äöüßéà',
  es: 'áéíñóúü',
  pt: 'áâãàçéêíóôõúü',
  it: 'àçèéíìïòóùúü',
  sv: 'åäöæøéü',
  is: 'áðéíóúýþæö',
  nl: 'áéèëïóöü'
}

/** Letters that are others in Central Europe, where they stand as only Western languages have them. */
const westernUse =
  /[àìòù](?!\p{L})|(?<![aeu])è(?!\p{L})|è(?=[^\Waeiou]{1,2}e|s\b)|ão|[ãõ]e|(?<=[aeiou])ñ(?=[aeiouíó])|ê(?=[mt])/giu

/** Letters that Windows-1252 shares with the code pages of Central Europe. */
const shared = /[\p{ASCII}\P{L}áâäçéëíîóôöúüß]/giu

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
  return (
    !oddities.some((oddity) => oddity.test(text)) &&
    Object.values(alphabets).some((each) => spells(each, text))
  )
}

/** Tell whether such a text also reads as one, by its words or by where its accents stand. */
export function readsAsWestern(text: string): boolean {
  const alphabet = alphabets[guessLanguage(text, 2) ?? '']
  return (
    text.replaceAll(westernUse, '').replaceAll(shared, '') === '' ||
    (alphabet !== undefined && spells(alphabet, text))
  )
}

function spells(alphabet: string, text: string): boolean {
  return (text.toLowerCase().match(/[ß-öø-ÿœšž]/g) ?? []).every((letter) =>
    alphabet.includes(letter)
  )
}
