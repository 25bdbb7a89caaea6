import {languages, topicOf} from '@unified-topic/extract/internal'
import {resolveOptions, type Topic} from '@unified-topic/prose'
import {
  endProblem,
  lengthProblem,
  resolveLength,
  type LengthOptions
} from './text-checks.js'

/** A check of the summary of a doc comment. */
export interface CommentCheck {
  id: string
  description: string
  run(summary: Topic | undefined, options: unknown): string | undefined
}

const settings = resolveOptions()
const name = 'summary'

/** Comments that speak to a tool, or take their text from elsewhere. */
const needsNoSummary =
  /@(?:type|typedef|callback|import|satisfies|overload|inheritdoc|override|internal|private|ignore|hidden|deprecated|license|preserve|module|const|enum|jsx\w*|flow|format|ts-|\w+-environment)|copyright|eslint-|^[\s*/=-]*$/i

export const commentChecks: CommentCheck[] = [
  {
    id: 'doc-summary-present',
    description: 'Require a summary in a doc comment',
    run: (summary) =>
      summary
        ? undefined
        : 'Unexpected doc comment with no summary, expected a sentence before its tags: add one'
  },
  {
    id: 'doc-summary-complete',
    description: 'Require the summary of a doc comment to be a whole sentence',
    run: (summary) => summary && endProblem(name, summary.text, true)
  },
  {
    id: 'doc-summary-length',
    description: 'Keep the summary of a doc comment short',
    run: (summary, options) =>
      summary &&
      lengthProblem(
        name,
        summary.text,
        resolveLength(options as LengthOptions | undefined, 0)
      )
  }
]

/** Read a doc comment, with its markers; one that needs no summary and has none gives nothing. */
export function readComment(
  comment: string
): {summary: Topic | undefined} | undefined {
  const summary = topicOf(comment, settings, languages.get('js'))
  return summary || !needsNoSummary.test(comment) ? {summary} : undefined
}
