/** The closing sign of each bracket and quotation mark. */
const closerOf: Record<string, RegExp> = {
  '(': /\)/,
  '[': /\]/,
  '（': /）/,
  '「': /」/,
  '『': /』/,
  '《': /》/,
  '“': /”/,
  '„': /[“”]/,
  '«': /»/,
  '"': /"/
}

/** A longer quotation is a passage of its own, with sentences in it. */
const longestQuotation = 60
const longestBracket = 200
const longestCode = 500

/** The source of a pattern for the signs that open an enclosure. */
export const opener = '[(\\[（「『《“„«"]|`+'

/** Find where the bracket, short quotation or code opened at `start` closes, if it does. */
export function enclosureEnd(
  text: string,
  start: number,
  sign: string
): number | undefined {
  const from = start + sign.length

  if (sign.startsWith('`')) {
    const code = text.slice(from, from + longestCode)
    const index = code.indexOf(sign)
    // Backticks that begin two words are opening quotes, as TeX has them.
    const reopens =
      /\S/.test(code[0] ?? '') && /[\s-]/.test(code[index - 1] ?? '')
    return index === -1 || reopens ? undefined : from + index + sign.length
  }

  // A straight quote opens only at the start of a word, and `:(` is a face.
  const previous = text[start - 1] ?? ' '
  if (sign === '"' && !/[\s(]/.test(previous)) return
  if (sign === '(' && /[:;]/.test(previous)) return

  const reach = /["“„«]/.test(sign) ? longestQuotation : longestBracket
  const inside = text.slice(from, from + reach)
  const index = inside.search(closerOf[sign]!)
  return index === -1 ? undefined : from + index
}
