import {isUtf8} from 'node:buffer'
import {checkText, type Decoded, type Hints} from './encoding/text.js'

export type {Decoded} from './encoding/text.js'

/** Decode a file; a byte-order mark wins over the user's word, and that over detection. */
export async function decode(
  bytes: Buffer,
  hints: Hints = {}
): Promise<Decoded> {
  // ISO-2022-JP is valid UTF-8, and so is UTF-16 that has only Latin letters.
  const isPlain =
    (hints.encoding ?? 'utf-8') === 'utf-8' &&
    isUtf8(bytes) &&
    !bytes.includes(0) &&
    !bytes.includes('\u001B$')
  const decoded = isPlain
    ? {text: bytes.toString('utf8').replace(/^\uFEFF/, ''), encoding: 'utf-8'}
    : (await import('./encoding/detect.js')).detect(bytes, hints)

  checkText(decoded.text)
  return decoded
}

/** Get the function that decodes an encoding. */
export async function decoderOf(
  encoding: string
): Promise<(bytes: Buffer) => string> {
  if (encoding === 'utf-8') return (bytes) => new TextDecoder().decode(bytes)
  const {textIn} = await import('./encoding/detect.js')
  return (bytes) => textIn(bytes, encoding)
}
