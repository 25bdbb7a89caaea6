import {oneLine} from '@unified-topic/core'

/** Keep a text on one line, and keep Markdown from reading anything into it. */
export function escape(text: string): string {
  return escapeSigns(oneLine(text))
}

/** Keep Markdown from reading anything into a text. */
export function escapeSigns(text: string): string {
  return text.replaceAll(
    /[\\`*[\]<>~]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)|(?<!\S)#/gu,
    '\\$&'
  )
}

/** Write an address so that it can stand between the brackets of a link. */
export function destinationOf(url: string): string {
  return url.replaceAll(/[\s()<>\\"\p{Cc}]/gu, (sign) =>
    /[()]/.test(sign)
      ? `%${sign.charCodeAt(0).toString(16)}`
      : encodeURIComponent(sign)
  )
}
