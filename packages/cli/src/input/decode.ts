import {isUtf8} from 'node:buffer'
import {
  getBOMEncoding,
  normalizeEncoding,
  TextDecoder
} from '@exodus/bytes/encoding.js'
import {positionsIn} from '@unified-topic/prose'

/** The text of a file, and the encoding that it was in. */
export interface Decoded {
  text: string
  encoding: string
}

/** As HTML, XML, Python and Ruby declare an encoding. */
const declaration =
  /<meta\b[^>]{0,200}?charset\s*=\s*["']?([\w:.-]+)|^<\?xml[^>]*encoding=["']([\w.-]+)|^(?:#.*\r?\n)?#.*coding[:=] *([\w.-]+)/i

const sampleSize = 8192

/** Decode a file; a byte-order mark wins over `given`, and that over detection. */
export function decode(bytes: Buffer, given?: string): Decoded {
  if (/^(?:fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) {
    throw new Error(
      'Cannot read UTF-32, expected UTF-8, UTF-16 or a legacy code page'
    )
  }

  const encoding =
    getBOMEncoding(bytes) ??
    given ??
    unmarkedUtf16(bytes) ??
    byteEncoding(bytes)
  const text = new TextDecoder(encoding).decode(bytes)
  if (isBinary(text.slice(0, sampleSize)))
    throw new Error('Cannot read a binary file, expected text')
  return {text, encoding}
}

/** Say why a file's text may not be what its author wrote, if there is a reason. */
export function doubtAbout(
  {encoding, text}: Decoded,
  bytes: Buffer,
  given: string | undefined
): string | undefined {
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const start = text.indexOf('\uFFFD')
    const {line} = positionsIn(text)({start, end: start}).start
    return `Line ${line} has bytes that are not UTF-8, which are read as \`\uFFFD\``
  }

  // No Western word has such runs of signs.
  const odd = /[\u00C0-\u00FF]{4}|[¡-¿]{2}/
  return !given &&
    encoding === 'windows-1252' &&
    odd.test(text.slice(0, sampleSize))
    ? 'Read as Windows-1252, which looks wrong; name its encoding with `--encoding`'
    : undefined
}

/** Get the standard name of an encoding, or nothing if it is unknown. */
export function encodingNamed(label: string): string | undefined {
  const name =
    normalizeEncoding(label) ??
    normalizeEncoding(label.replace(/^cp932$/i, 'sjis').replaceAll(/[-_]/g, ''))
  return name === null || name === 'replacement' ? undefined : name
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

function byteEncoding(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, sampleSize)
  const label = declaration.exec(head)?.slice(1).find(Boolean)
  const declared = label && encodingNamed(label)
  if (declared === 'iso-2022-jp') return declared

  // Other encodings are hardly ever valid UTF-8, while declarations are often stale.
  const text = bytes.toString('utf8')
  if (!text.includes('\uFFFD')) return 'utf-8'
  if (declared && !declared.startsWith('utf-')) return declared

  const broken = text.length - text.replaceAll('\uFFFD', '').length
  const sound = text.replaceAll(/[\p{ASCII}\uFFFD]+/gu, '').length
  return sound > 2 * broken || isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

function isBinary(sample: string): boolean {
  // Text may hold escapes for colors, bells and page breaks.
  const controls = sample
    .match(/(?![\s\p{Cf}])\p{Cc}/gu)
    ?.filter((c) => !'\u0007\b\u001B'.includes(c))
  return (
    /^(?:%PDF-|GIF8[79]a)/.test(sample) ||
    sample.includes('\0') ||
    (controls?.length ?? 0) > Math.max(8, sample.length / 20)
  )
}
