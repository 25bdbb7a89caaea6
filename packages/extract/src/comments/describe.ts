import type {Range} from '@unified-topic/core'
import type {Language} from './language.js'
import * as phrases from './phrases.js'

/** The lines of a comment that describe something. */
export interface Describing {
  lines: Range[]
  /** Whether the comment has a licence notice, or goes on with one. */
  isLegal: boolean
}

/** Get the lines of a comment that describe something, without notices, directives and tags. */
export function describingLines(
  source: string,
  lines: Range[],
  language: Language,
  afterLicence = false
): Describing {
  const texts = lines.map(({start, end}) =>
    source.slice(start, Math.min(end, start + 300))
  )
  const summary = texts.findIndex((text) =>
    /^\s*[@\\](?:summary|brief)\b/.test(text)
  )
  const hasLicence = texts.some((text) => phrases.licenceStart.test(text))
  const legalWords = hasLicence
    ? phrases.licenceWords
    : afterLicence
      ? phrases.legalWords
      : undefined
  const kept: Range[] = []
  let skipping: 'indented' | 'paragraph' | 'tag' | undefined
  let isLegal = hasLicence
  let hasText = false

  if (language.boilerplate?.test(texts.slice(0, 20).join('\n')))
    return {lines: [], isLegal}

  for (let index = Math.max(0, summary); index < lines.length; index++) {
    const line = lines[index]!
    const text = texts[index]!
    const tag = phrases.descriptionTag.exec(text)
    const endParagraph = () => kept.push({start: line.start, end: line.start})
    if (skipping === 'indented' && /^[^\sa-z]/.test(text)) skipping = undefined

    if (text.trim() === '') {
      if (skipping === 'paragraph') skipping = undefined
      kept.push(line)
    } else if (tag) {
      skipping = undefined
      if (kept.length > 0) endParagraph()
      kept.push({start: line.start + tag[0].length, end: line.end})
    } else if (phrases.directive.test(text) || language.directive?.test(text)) {
      // A list of rules, or a note of what to do, may go on over several lines.
      if (
        /[,:]\s*$|^\s*(?:TODO|FIXME|XXX|HACK|NOTE|Deprecated|SAFETY)|do not/i.test(
          text
        )
      )
        skipping ??= 'paragraph'
      endParagraph()
    } else if (phrases.licenceStart.test(text)) {
      skipping ??= 'paragraph'
    } else if (phrases.flagTag.test(text)) {
      endParagraph()
    } else if (phrases.blockTag.test(text) || language.tag?.test(text)) {
      skipping = 'tag'
    } else if (skipping) {
      continue
    } else if (!hasText && phrases.usage.test(text)) {
      skipping = 'indented'
    } else if (
      !hasText &&
      (phrases.label.test(text) || phrases.disabledCode.test(text)) &&
      !/^\s*([=~-])\1\1/.test(texts[index + 1] ?? '')
    ) {
      continue
    } else if (!hasText && phrases.generated.test(paragraphAt(index))) {
      skipping = 'paragraph'
    } else if (!hasText && legalWords?.test(paragraphAt(index))) {
      skipping = 'paragraph'
      isLegal = true
    } else {
      const cut = text.search(phrases.inlineBlockTag)
      kept.push(cut === -1 ? line : {start: line.start, end: line.start + cut})
      hasText ||= /\p{L}/u.test(text)
      if (cut !== -1) skipping = 'tag'
    }
  }

  return {lines: kept, isLegal}

  /** Get the text from a line to the end of its paragraph, or to a notice within it. */
  function paragraphAt(index: number): string {
    const next = texts.slice(index, index + 12)
    const end = next.findIndex(
      (text) =>
        text.trim() === '' ||
        phrases.noticeLine.test(text) ||
        phrases.directive.test(text) ||
        phrases.blockTag.test(text)
    )
    return next.slice(0, end === -1 ? undefined : end).join(' ')
  }
}
