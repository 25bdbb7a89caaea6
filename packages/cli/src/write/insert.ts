import {isDeepStrictEqual} from 'node:util'
import {parseMatter, type Matter} from '@unified-topic/page/parse'
import {decode} from '../input/decode.js'
import type {Input} from '../input/inputs.js'

/** A change of whole lines, counted from 0. */
interface LineEdit {
  line: number
  /** How many lines go. */
  remove: number
  insert: string[]
}

const emptyDescription = /^description[ \t]*[:=][ \t]*(?:""|''|~|null)?[ \t]*$/

/** Get a file's bytes with a description in its front matter, and all else as it was. */
export function withDescription(
  input: Input,
  matter: Matter | undefined,
  description: string
): Buffer {
  const value = quote(description, input.encoding.startsWith('utf-'))
  const line =
    matter?.kind === 'toml' ? `description = ${value}` : `description: ${value}`
  const expected = {...matter?.data, description}

  // Whether a place is right depends on what stands around it, so the result is parsed to see.
  for (const edit of editsFor(input.text, matter, line)) {
    const bytes = apply(input, edit)

    try {
      if (
        isDeepStrictEqual(
          {...parseMatter(decode(bytes, input.encoding).text)?.data},
          expected
        )
      )
        return bytes
    } catch {
      continue
    }
  }

  throw new Error(
    'Cannot add a line to this front matter without changing its meaning'
  )
}

function editsFor(
  text: string,
  matter: Matter | undefined,
  line: string
): LineEdit[] {
  if (!matter) return [{line: 0, remove: 0, insert: ['---', line, '---']}]

  const lines = text.slice(0, matter.content.end).split(/\r\n?|\n/)
  const empty = lines.findIndex((each) => emptyDescription.test(each))
  if (empty !== -1) return [{line: empty, remove: 1, insert: [line]}]
  return [lines.length - 1, 1].map((index) => ({
    line: index,
    remove: 0,
    insert: [line]
  }))
}

/** Splice bytes, since decoding and encoding again may not give the same ones. */
function apply(
  {bytes, encoding}: Input,
  {insert, line, remove}: LineEdit
): Buffer {
  const wide = encoding.startsWith('utf-16')
  const swap = (buffer: Buffer) =>
    encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer
  // One character of this view is one code unit of the file.
  const view = swap(bytes).toString(wide ? 'utf16le' : 'latin1')
  const starts = [/^(?:\uFEFF|\xEF\xBB\xBF)?/.exec(view)![0].length]
  const lineEnding = /\r\n?|\n/g
  while (starts.length <= line + remove && lineEnding.test(view))
    starts.push(lineEnding.lastIndex)

  const eol = /\r\n?|\n/.exec(view)?.[0] ?? '\n'
  const added = swap(
    Buffer.from(insert.join(eol) + eol, wide ? 'utf16le' : 'utf8')
  )
  const offsetOf = (index: number) => starts[index]! * (wide ? 2 : 1)
  return Buffer.concat([
    bytes.subarray(0, offsetOf(line)),
    added,
    bytes.subarray(offsetOf(line + remove))
  ])
}

/** Write a string that YAML and TOML both read; a legacy code page gets only ASCII. */
function quote(text: string, unicode: boolean): string {
  const unsafe = unicode
    ? /[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu
    : /[^ -~]/gu

  return JSON.stringify(text).replaceAll(unsafe, (character) => {
    const code = character.codePointAt(0)!.toString(16)
    return code.length > 4
      ? `\\U${code.padStart(8, '0')}`
      : `\\u${code.padStart(4, '0')}`
  })
}
