import {matchAt} from '@unified-topic/core'
import type {Paragraph} from 'mdast'
import {span} from './span.js'

/** Split plain text into paragraphs at its blank lines. */
export function* parseText(source: string): Generator<Paragraph> {
  const blankLine = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/g

  for (let first, end = 0; (first = matchAt(/\S/g, source, end));) {
    end = matchAt(blankLine, source, first.index)?.index ?? source.length
    const position = span(first.index, end)
    const value = source.slice(first.index, end)
    yield {
      type: 'paragraph',
      children: [{type: 'text', value, position}],
      position
    }
  }
}
