import {matchAt} from '../../../index.js'
import type {Settings} from '../../options.js'
import {dialects} from '../index.js'
import {contextOf} from './context.js'
import {valueOf} from './expressions.js'

/** Code, in which all stays as written, or a sign that may begin a dialect's syntax. */
const landmark =
  /^[ \t>]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1|$(?![^]))|(`+)[^`\r\n]+\2|(?<sign>[{!?=$\\]|\]\()/gm

/** The address of a link or a picture that has a template tag. */
const templated =
  /\]\(([^()\n{]{0,200}\{[{%](?:[^()\n]|\([^()\n]{0,100}\)){1,300}?)( "[^"{}]*")?\)|="([^"\n{]{0,200}\{[{%](?:[^"{}]|(?<=\{[{%][^}]*)"|[{}]){1,300}?)"(?<!\{[{%][^}]*")/y

/** What stands for an address that cannot be known. */
export const unknownAddress = 'unknown:'

const rewrites = dialects.flatMap((dialect) => dialect.rewrites ?? [])

/** Write in plain Markdown what a page's dialects show as code, notes, formulas and addresses. */
export function inPlainMarkdown(
  source: string,
  matter: unknown,
  settings: Settings
): string {
  const context = contextOf({blocks: [], matter, source}, settings)
  let result = ''
  let copied = 0

  function addressOf(written: string): string {
    let isKnown = true
    const address = written.replaceAll(
      /\{\{-?(.*?)-?\}\}|\{%.*?%\}/g,
      (_, expression: string = '') => {
        const [name = '', filter] = expression.split(
          /\|\s*(relative_url|absolute_url|url|prepend:\s*site\.baseurl)\s*$/
        )
        // A site is at the top of its host, unless the variables say otherwise.
        const value =
          valueOf(name, context) ??
          (/^\s*site\.(?:base)?url\s*$/.test(name) ? '' : undefined)
        isKnown &&= value !== undefined
        return filter && value
          ? (context.variable(['site', 'baseurl']) ?? '') +
              value.replace(/^\/?/, '/')
          : (value ?? '')
      }
    )
    return isKnown
      ? address.trim().replaceAll(/[ "<>]/g, encodeURIComponent)
      : unknownAddress
  }

  function rewriteAt(
    index: number
  ): [length: number, text: string] | undefined {
    const link = matchAt(templated, source, index)
    if (link)
      return [
        link[0].length,
        link[1]
          ? `](${addressOf(link[1])}${link[2] ?? ''})`
          : `="${addressOf(link[3]!)}"`
      ]

    for (const rewrite of rewrites) {
      const match = matchAt(rewrite.pattern, source, index)
      if (!match) continue
      const text = rewrite.to(match)
      return [
        match[0].length,
        rewrite.nests ? inPlainMarkdown(text, matter, settings) : text
      ]
    }

    return undefined
  }

  for (let from = 0, found; (found = matchAt(landmark, source, from));) {
    const [length, text] = (found.groups!.sign && rewriteAt(found.index)) || [
      found[0].length
    ]
    from = found.index + length
    if (text === undefined) continue
    result += source.slice(copied, found.index) + text
    copied = from
  }

  return result + source.slice(copied)
}
