const inPath = /(?:^|\/)((?:19|20)\d\d)[/-](\d\d)(?:[/-](\d\d))?[/-](?!index\.)/

/** A date in figures, as in `2020-05-03` and `2020年5月3日`, or with an English month. */
const inFigures =
  /\b((?:19|20)\d\d)\s?[-/.年년]\s?(\d\d?)\s?[-/.月월]\s?(\d\d?)/
const month = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?'
const inWords = new RegExp(
  String.raw`\b(?:\d\d? ${month}|${month} \d\d?),? (?:19|20)\d\d\b`,
  'i'
)

/** Get the time of the first whole date in a text; `Date.parse` alone finds one in nearly anything. */
export function timeIn(text: string): number | undefined {
  if (/^\d{4}-\d\d-\d\d[T ]\d/.test(text) && Date.parse(text))
    return Date.parse(text)
  const [, year, number, day] = inFigures.exec(text) ?? []
  const words = inWords.exec(text.replace(/(?<=\d)(?:st|nd|rd|th)\b/, ''))?.[0]
  return year
    ? Date.UTC(Number(year), Number(number) - 1, Number(day))
    : (words && Date.parse(`${words} UTC`)) || undefined
}

/** Tell whether a line says when its page was last changed. */
export function isLastChange(text: string): boolean {
  return (
    /updated|modified/i.test(text.slice(0, 20)) && timeIn(text) !== undefined
  )
}

/** Get the time of a date that a path has above its page. */
export function timeInPath(path: string): number | undefined {
  const [, year, number, day = '1'] = inPath.exec(path) ?? []
  return year ? timeIn(`${year}-${number}-${day}`) : undefined
}
