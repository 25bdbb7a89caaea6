import {withDefault} from '@unified-topic/core'
import type {ESLint, Linter, Rule} from 'eslint'
import type {Root} from 'mdast'
import {
  commentChecks,
  placeForStop,
  readComment,
  type CommentCheck
} from './comment-checks.js'
import {loadMarkdown, ownVersion} from './installed.js'
import {messages} from './messages.js'
import {pageChecks, type PageCheck} from './page-checks.js'
import {pageOf} from './page.js'
import {placeOf} from './placement.js'
import {resolveLength} from './text-checks.js'

/** The ESLint plugin, with its configurations. */
export interface Plugin extends ESLint.Plugin {
  configs: {
    /** The rules for doc comments, in every file that is linted. */
    recommended: Linter.Config
    /** The rules for Markdown files, which need `@eslint/markdown`. */
    markdown: Linter.Config
  }
}

const lengthSchema = {
  type: 'object',
  properties: {
    min: {type: 'integer', minimum: 0},
    max: {type: 'integer', minimum: 1}
  },
  additionalProperties: false
} as const

const plugin = {
  meta: {name: 'unified-topic', namespace: 'topic', version: ownVersion()},
  rules: Object.fromEntries([
    ...commentChecks.map((check) => [check.id, commentRule(check)] as const),
    ...pageChecks.map((check) => [check.id, pageRule(check)] as const)
  ])
} as Plugin

plugin.configs = {
  recommended: {
    name: 'topic/recommended',
    plugins: {topic: plugin},
    rules: turnOn(commentChecks)
  },
  markdown: {
    name: 'topic/markdown',
    files: ['**/*.md'],
    // Before `language`, so that an ESLint too old to know that key meets our error first.
    plugins: {
      topic: plugin,
      // Tools list a plugin's configurations, which must work without the optional peer.
      get markdown() {
        return loadMarkdown()
      }
    },
    language: 'markdown/gfm',
    rules: turnOn(pageChecks.filter(({recommended}) => recommended))
  }
}

const required = withDefault(plugin)

export default plugin
export {required as 'module.exports'}

function turnOn(checks: Array<{id: string}>): Linter.RulesRecord {
  return Object.fromEntries(checks.map(({id}) => [`topic/${id}`, 'error']))
}

function metaOf(check: CommentCheck | PageCheck): Rule.RuleMetaData {
  const {description, id} = check
  const isForPages = 'recommended' in check
  const hasBounds = id.endsWith('length')

  return {
    type: 'suggestion',
    docs: {description, recommended: !isForPages || check.recommended},
    messages,
    schema: hasBounds ? [lengthSchema] : [],
    defaultOptions: hasBounds
      ? [resolveLength(undefined, isForPages ? undefined : 0)]
      : [],
    ...(id === 'doc-summary-complete' && {fixable: 'code'})
  }
}

function commentRule(check: CommentCheck): Rule.RuleModule {
  return {
    meta: metaOf(check),
    create: (context) => ({
      Program() {
        const {sourceCode} = context

        for (const {range, type, value} of sourceCode.getAllComments()) {
          const text = `/*${value}*/`
          const comment =
            type === 'Block' && /^\*(?!\*)/.test(value) && readComment(text)
          const complaint = comment && check.run(comment, context.options[0])
          // A class's own comment says what its constructor makes.
          if (
            !complaint ||
            (complaint.messageId === 'noSummary' &&
              /^\s*(?:\w+ )?constructor\b/.test(
                sourceCode.text.slice(range![1], range![1] + 50)
              ))
          )
            continue

          const [start, end] = range!
          const position = comment.summary?.position
          const loc = {
            start: sourceCode.getLocFromIndex(
              start + (position?.start.offset ?? 0)
            ),
            end: sourceCode.getLocFromIndex(
              position ? start + position.end.offset! : end
            )
          }
          const at =
            complaint.messageId === 'noStop'
              ? placeForStop(text, comment.summary!)
              : undefined
          context.report({
            ...complaint,
            loc,
            fix: () =>
              at === undefined
                ? null
                : {range: [start + at, start + at], text: '.'}
          })
        }
      }
    })
  }
}

function pageRule(check: PageCheck): Rule.RuleModule {
  return {
    meta: metaOf(check),
    create: (context) => ({
      root(node: unknown) {
        const page = pageOf(node as Root, context.sourceCode.text)
        const problem =
          page &&
          check.run(
            page,
            {cwd: context.cwd, path: context.filename},
            context.options[0]
          )
        if (problem)
          context.report({
            messageId: problem.messageId,
            data: problem.data ?? {},
            loc: placeOf(problem, check.id, page, node as Root)
          })
      }
    })
  }
}
