import {isUtf8} from 'node:buffer'
import {getBOMEncoding, TextDecoder} from '@exodus/bytes/encoding.js'
import {analyse} from 'chardet'
import {declaredEncoding} from './declared.js'
import {checkText, type Decoded, type Hints} from './text.js'
import {encodingNamed} from '../encodings.js'
import {looksWestern, readsAsWestern} from './western.js'

const sampleSize = 8192

/** The detector is this sure only of Chinese, Japanese and Korean, whose bytes follow strict patterns. */
const certain = 90

const hint = 'name its encoding with `--encoding`'

/** Decode a file that is not plain UTF-8, or refuse it where its encoding cannot be told. */
export function detect(
  bytes: Buffer,
  {encoding: given, format}: Hints
): Decoded {
  if (/^(?:fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) {
    throw new Error(
      'Cannot read UTF-32, expected UTF-8, UTF-16 or a legacy code page'
    )
  }

  const known = getBOMEncoding(bytes) ?? given ?? unmarkedUtf16(bytes)
  if (known) return decodeAs(bytes, known)

  // Other encodings are hardly ever valid UTF-8, while declarations are often stale.
  if (isUtf8(bytes)) {
    return decodeAs(bytes, bytes.includes('\u001B$B') ? 'iso-2022-jp' : 'utf-8')
  }

  const unicode = decodeAs(bytes, 'utf-8')
  checkText(unicode.text)
  const broken =
    unicode.text.length - unicode.text.replaceAll('\uFFFD', '').length
  const sound = unicode.text.replaceAll(/[\p{ASCII}\uFFFD]+/gu, '').length
  const declared = declaredEncoding(bytes, format)

  if (declared?.startsWith('utf-') || sound > 2 * broken) return unicode
  if (declared) return decodeAs(bytes, declared)
  return guess(bytes, sound >= broken ? unicode : undefined)
}

/** Get the text of some bytes. */
export function textIn(bytes: Buffer, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes)
}

function decodeAs(bytes: Buffer, encoding: string): Decoded {
  const text = textIn(bytes, encoding)
  const stray = text.indexOf('\uFFFD')
  if (stray === -1 || (encoding === 'utf-8' && isUtf8(bytes)))
    return {text, encoding}

  const line = text.slice(0, stray).split(/\r\n?|\n/).length
  const doubt = `Line ${line} has bytes that are not ${encoding.toUpperCase()}, which are read as \`\uFFFD\`; mend them, or ${hint}`
  return {text, encoding, doubt}
}

function guess(bytes: Buffer, unicode: Decoded | undefined): Decoded {
  // Lines of plain ASCII, such as code, say nothing about the encoding.
  const lines = bytes
    .toString('latin1')
    .split(/[\r\n]/)
    .filter((line) => /[\x80-\xFF]/.test(line))
  const sample = Buffer.from(
    lines.join('\n').slice(0, 8 * sampleSize),
    'latin1'
  )
  const [best, second] = analyse(sample)
  const likeliest = best && encodingNamed(best.name)

  if (
    likeliest &&
    /^(?:ja|ko|zh)$/.test(best.lang ?? '') &&
    best.confidence >= certain &&
    (second?.confidence ?? 0) < certain
  ) {
    const decoded = decodeAs(bytes, likeliest)
    if (!decoded.doubt) return decoded
  }

  if (unicode) return unicode

  // A guess is good enough where the likeliest other code page gives the same text, or this one plainly makes sense.
  const western = textIn(sample, 'windows-1252')
  if (
    looksWestern(western) &&
    (textIn(sample, likeliest ?? 'windows-1252') === western ||
      readsAsWestern(western))
  ) {
    return decodeAs(bytes, 'windows-1252')
  }

  const suggestion =
    likeliest && likeliest !== 'windows-1252'
      ? ` (perhaps \`${likeliest}\`)`
      : ''
  throw new Error(
    `Cannot tell how this file is encoded, since it is not UTF-8: ${hint}${suggestion}`
  )
}

/** In UTF-16, every space, digit and Latin letter has a zero on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, sampleSize)
  let even = 0
  let odd = 0

  for (const [index, byte] of sample.entries()) {
    if (byte === 0 && index % 2 === 0) even++
    else if (byte === 0) odd++
  }

  if (
    bytes.length % 2 === 1 ||
    Math.max(even, odd) < Math.max(2, sample.length / 20)
  )
    return
  if (odd > 10 * even) return 'utf-16le'
  return even > 10 * odd ? 'utf-16be' : undefined
}
