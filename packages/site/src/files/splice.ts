import {countWhile, type Range} from '@unified-topic/core'
import {decoderOf} from './decode.js'

/** A file's bytes, and its text. */
export interface Content {
  bytes: Buffer
  encoding: string
  text: string
}

/**
 * Apply ordered edits of a text to its bytes, since decoding and encoding again may not give the same ones.
 *
 * Where the result would not read as the edited text, there is none.
 */
export async function splice(
  {bytes, encoding, text}: Content,
  edits: Array<Range & {value: string}>
): Promise<Buffer | undefined> {
  const decodeAll = await decoderOf(encoding)
  const markSize =
    (/^(?:efbbbf|fffe|feff)/.exec(bytes.toString('hex', 0, 3))?.[0].length ??
      0) / 2
  const offsetOf = (index: number) =>
    index === 0 || encoding === 'utf-8'
      ? markSize + Buffer.byteLength(text.slice(0, index))
      : countWhile(
          bytes.subarray(0, 4 * index + 8),
          (_, size) =>
            !decodeAll(bytes.subarray(0, size)).startsWith(text.slice(0, index))
        )
  const parts: Buffer[] = []
  let expected = ''
  let [copied, copiedBytes] = [0, 0]

  for (const {end, start, value} of edits) {
    const added = Buffer.from(
      value,
      encoding.startsWith('utf-16') ? 'utf16le' : 'utf8'
    )
    parts.push(
      bytes.subarray(copiedBytes, offsetOf(start)),
      encoding === 'utf-16be' ? added.swap16() : added
    )
    expected += text.slice(copied, start) + value
    ;[copied, copiedBytes] = [end, offsetOf(end)]
  }

  const result = Buffer.concat([...parts, bytes.subarray(copiedBytes)])
  return decodeAll(result) === expected + text.slice(copied)
    ? result
    : undefined
}
