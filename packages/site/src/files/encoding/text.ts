/** The text of a file, and the encoding that it was in. */
export interface Decoded {
  text: string
  encoding: string
  /** Why the text may not be what its author wrote; such a file is never written to. */
  doubt?: string | undefined
}

/** What is known of a file beside its bytes. */
export interface Hints {
  /** The encoding that the user named. */
  encoding?: string | undefined
  /** Its format, which says how it may declare an encoding. */
  format?: string | undefined
}

const sampleSize = 8192

/** Refuse a binary file, by the start of its text. */
export function checkText(text: string): void {
  const sample = text.slice(0, sampleSize)
  // Text may hold escapes for colors, bells and page breaks.
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\0-\x06\x0E-\x1A\x1C-\x1F\x7F-\x9F]/g) ?? []

  if (
    /^(?:%PDF-|GIF8[79]a)/.test(sample) ||
    controls.includes('\0' as never) ||
    controls.length > Math.max(8, sample.length / 20)
  ) {
    throw new Error('Cannot read a binary file, expected text')
  }
}
