import {LimitError} from '@unified-topic/core'
import {languages} from '@unified-topic/extract/comments/languages'
import {topicOf} from '@unified-topic/extract/extract-topic'
import {resolveOptions, type Topic} from '@unified-topic/core/prose'
import type {Complaint} from './messages.js'
import {
  endProblem,
  lengthProblem,
  resolveLength,
  type LengthOptions
} from './text-checks.js'

/** A doc comment that has been read. */
export interface DocComment {
  summary?: Topic | undefined
  /** The limit that kept it from being read. */
  refusal?: string
}

/** A check of the summary of a doc comment. */
export interface CommentCheck {
  id: string
  description: string
  run(comment: DocComment, options: unknown): Complaint | undefined
}

const settings = resolveOptions()
const name = 'summary'

/** Tags that describe a part of something, and so want a word on the whole. */
const needsSummary =
  /@(?:param|arg|argument|throws|typeParam|example)\b|@returns?(?: \{.*\})?\s*(?:\*\/|$)/m

/** Comments that speak to a tool, or take their text from elsewhere. */
const needsNoSummary =
  /@(?:type|typedef|callback|import|satisfies|overload|inheritdoc|override|internal|private|ignore|hidden|deprecated|license|preserve|module|const|enum|see|this)\b|copyright/i

export const commentChecks: CommentCheck[] = [
  {
    id: 'doc-summary-present',
    description: 'Require a summary in a doc comment',
    run: ({refusal, summary}) =>
      refusal
        ? {messageId: 'beyondLimit', data: {reason: refusal}}
        : summary
          ? undefined
          : {messageId: 'noSummary'}
  },
  {
    id: 'doc-summary-complete',
    description: 'Require the summary of a doc comment to be a whole sentence',
    run: ({summary}) => summary && endProblem(name, summary.text, true)
  },
  {
    id: 'doc-summary-length',
    description: 'Keep the summary of a doc comment short',
    run: ({summary}, options) =>
      summary &&
      lengthProblem(
        name,
        summary.text,
        resolveLength(options as LengthOptions | undefined, 0)
      )
  }
]

/** Read a doc comment, with its markers; one that needs no summary and has none gives nothing. */
export function readComment(comment: string): DocComment | undefined {
  try {
    const summary = topicOf(comment, settings, languages.get('js'))
    // A word or two in lower case only divides the code.
    if (
      summary &&
      /^\/\*\*\W*\p{Ll}[\p{L}-]*(?: \p{L}+)?[\s=*#-]*\/$/u.test(comment)
    )
      return
    return summary ||
      (needsSummary.test(comment) && !needsNoSummary.test(comment))
      ? {summary}
      : undefined
  } catch (error) {
    if (error instanceof LimitError) return {refusal: error.message}
    throw error
  }
}

/** Find where a full stop would end a summary and change nothing else, if anywhere. */
export function placeForStop(
  comment: string,
  {position, text}: Topic
): number | undefined {
  const from = position?.end.offset
  if (from === undefined) return

  const at = from + /^\S*?(?=\s|\*\/$)/.exec(comment.slice(from))![0].length
  return readComment(`${comment.slice(0, at)}.${comment.slice(at)}`)?.summary
    ?.text === `${text}.`
    ? at
    : undefined
}
