/**
 * Make a text safe for a theme that writes it into an attribute unescaped.
 *
 * Character references would show as written wherever the theme does escape, so signs give way to their look-alikes.
 */
export function safeInAttribute(text: string): string {
  return text
    .replaceAll(/(?<![^\s([{=—–])"(?=\S)/g, '“')
    .replaceAll('"', '”')
    .replaceAll(/<(?! )([^<>]*)>/g, '‹$1›')
    .replaceAll('<', '＜')
    .replaceAll(/&(?=#?\w+;)/g, '＆')
}

/** Controls, the marks that reorder text on a screen, and what XML forbids. */
const controls = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu

/** What XML forbids, with the rest of a terminal's escape. */
export const forbidden =
  // eslint-disable-next-line no-control-regex
  /\u001B\[[\d;]*[a-zA-Z]|[\0-\u0008\u000E-\u001F\uFFFE\uFFFF]/g

/** Make a text one that a feed can hold. */
export function validInXml(text: string): string {
  return text
    .toWellFormed()
    .replaceAll(forbidden, '')
    .replaceAll(/[\v\f]/g, ' ')
}

/** Put a text on one line that any file may hold: no control character is left in it. */
export function oneLine(text: string): string {
  return validInXml(text)
    .replaceAll(/[^\S\u00A0\u202F\u3000]+/g, ' ')
    .replaceAll(controls, '')
    .trim()
}

/** Write the path of a file as that of an address. */
export function escapePath(path: string): string {
  return path.replaceAll(/[#?%]/g, encodeURIComponent)
}

/** Make an address end in one slash, as that of a folder does. */
export function asFolder(url: string): string {
  return url.replace(/\/*$/, '/')
}

/** Copy a text, since a slice would keep its whole page in memory. */
export function detached(text: string): string {
  return ` ${text}`.slice(1)
}

/** A base that is only a path is resolved against this origin, which is then taken off again. */
const noOrigin = 'https://origin.invalid'

/** Resolve an address against a base, which may be only a path. */
export function resolveAddress(url: string, base: string): string | undefined {
  return URL.parse(url, new URL(base, noOrigin))?.href.replace(noOrigin, '')
}

/** Keep only the letters and digits of a text, in lower case, so that markup makes no difference. */
export function lettersOf(text: string): string {
  // Classes of Unicode are slow, and most texts need none.
  const rough = text.toLowerCase().replaceAll(/[^a-z\d\x80-\uFFFF]+/g, '')
  return /[^a-z\d]/.test(rough)
    ? rough.replaceAll(/[^\p{L}\p{N}]+/gu, '')
    : rough
}
