const marker = /([•⁃◦‣]\s?)?(\d{1,3}|[a-z])(\.\)|[.)])\s/y

/** How far on the next item of a list within a paragraph is looked for. */
const longestItem = 300

/** The marker that a sentence begins with. */
export interface ListMarker {
  end: number
  /** Where the marker of the next item stands, if one follows. */
  next: number | undefined
}

/** Find the list marker at an offset, such as `2)` or `• 9.`. */
export function listMarkerAt(
  text: string,
  start: number
): ListMarker | undefined {
  marker.lastIndex = start
  const match = marker.exec(text)
  if (!match) return

  const [, bullet = '', label = '', punctuation = ''] = match
  const end = marker.lastIndex
  const successor = /\d/.test(label)
    ? String(Number(label) + 1)
    : String.fromCodePoint(label.codePointAt(0)! + 1)
  const index = text
    .slice(end, end + longestItem)
    .replaceAll(/\s/g, ' ')
    .indexOf(` ${bullet}${successor}${punctuation} `)

  return {end, next: index === -1 ? undefined : end + index + 1}
}
