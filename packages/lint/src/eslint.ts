import type {ESLint, Linter, Rule} from 'eslint'
import type {Root} from 'mdast'
import {
  commentChecks,
  readComment,
  type CommentCheck
} from './comment-checks.js'
import {pageOf} from './page.js'
import {pageChecks, type PageCheck} from './page-checks.js'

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
  meta: {name: 'unified-topic', namespace: 'topic'},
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
    language: 'markdown/gfm',
    plugins: {
      topic: plugin,
      // Tools list a plugin's configurations, which must work without the optional peer.
      get markdown() {
        return loadMarkdown()
      }
    },
    rules: turnOn(pageChecks.filter(({recommended}) => recommended))
  }
}

export default plugin

function turnOn(checks: Array<{id: string}>): Linter.RulesRecord {
  return Object.fromEntries(checks.map(({id}) => [`topic/${id}`, 'error']))
}

function metaOf({
  description,
  id
}: CommentCheck | PageCheck): Rule.RuleMetaData {
  return {
    type: 'suggestion',
    docs: {description},
    schema: id.endsWith('length') ? [lengthSchema] : []
  }
}

function commentRule(check: CommentCheck): Rule.RuleModule {
  return {
    meta: metaOf(check),
    create: (context) => ({
      Program() {
        const {sourceCode} = context

        for (const {range, type, value} of sourceCode.getAllComments()) {
          const comment =
            type === 'Block' &&
            /^\*(?!\*)/.test(value) &&
            readComment(`/*${value}*/`)
          const message =
            comment && check.run(comment.summary, context.options[0])
          if (!message) continue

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
          context.report({loc, message})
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
          context.report({loc: problem.position, message: problem.message})
      }
    })
  }
}

function loadMarkdown(): ESLint.Plugin {
  try {
    const require = process
      .getBuiltinModule('node:module')
      .createRequire(import.meta.url)
    return (require('@eslint/markdown') as {default: ESLint.Plugin}).default
  } catch (error) {
    throw new Error(
      'Cannot lint Markdown without its language: run `npm install --save-dev @eslint/markdown`',
      {cause: error}
    )
  }
}
