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
