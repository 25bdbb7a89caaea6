import type {Range} from '@unified-topic/common'
import {
  blockTag,
  descriptionTag,
  directive,
  inlineBlockTag,
  licenceStart,
  licenceWords
} from './phrases.js'

/** Get the lines of a comment that describe something, without notices, directives and tags. */
export function describingLines(source: string, lines: Range[]): Range[] {
  const textOf = ({start, end}: Range) =>
    source.slice(start, Math.min(end, start + 300))
  const summary = lines.findIndex((line) =>
    /^\s*[@\\](?:summary|brief)\b/.test(textOf(line))
  )
  const kept: Range[] = []
  let skipping: 'directive' | 'licence' | 'tag' | undefined
  let afterLicence = false

  for (let index = Math.max(0, summary); index < lines.length; index++) {
    const line = lines[index]!
    const text = textOf(line)
    const tag = descriptionTag.exec(text)

    if (text.trim() === '') {
      if (skipping !== 'tag') skipping = undefined
      kept.push(line)
      continue
    }

    if (tag) {
      skipping = undefined
      // A tag begins a paragraph of its own.
      if (kept.length > 0) kept.push({start: line.start, end: line.start})
      kept.push({start: line.start + tag[0].length, end: line.end})
      continue
    }

    if (directive.test(text)) {
      // A list of rules may go on over several lines.
      if (/[,:]\s*$/.test(text)) skipping ??= 'directive'
    } else if (
      licenceStart.test(text) ||
      /^\s*@(?:license|copyright)\b/.test(text)
    ) {
      skipping ??= 'licence'
      afterLicence = true
    } else if (blockTag.test(text)) {
      // A tag with no text after it only flags the comment.
      if (
        !/^\s*@(?:packageDocumentation|public|internal|beta|alpha)\s*$/.test(
          text
        )
      )
        skipping = 'tag'
    } else if (!skipping) {
      if (afterLicence && licenceWords.test(paragraphAt(index))) {
        skipping = 'licence'
        continue
      }

      afterLicence = false
      const cut = text.search(inlineBlockTag)
      kept.push(cut === -1 ? line : {start: line.start, end: line.start + cut})
      if (cut !== -1) skipping = 'tag'
    }
  }

  return kept

  function paragraphAt(index: number): string {
    const texts = lines.slice(index, index + 12).map(textOf)
    const end = texts.findIndex((text) => text.trim() === '')
    return texts.slice(0, end === -1 ? undefined : end).join(' ')
  }
}
