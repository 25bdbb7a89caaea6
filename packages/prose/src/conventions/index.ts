import {countWhile} from '@unified-topic/common'
import {findFrontMatter} from '@unified-topic/page'
import type {Block, Prose} from '../block.js'
import type {Settings} from '../options.js'
import {slice} from '../rich-text.js'
import {commentMarkerRemover} from './comment-markers.js'
import {stripInline, type InlineContext} from './inline.js'
import {dropRules, splitAtFences, splitTable, splitTitleLine} from './lines.js'
import {Regions} from './regions.js'

/** The first line of an admonition in MkDocs, GitHub, Obsidian or AsciiDoc style. */
const admonition =
  /^\s*(?:(?:!!!|\?\?\?\+?) ?[a-z].*|=== ".*|\[![\w-]+\][+-]?.*)/i

/** A definition that Markdown could not parse, or a footnote or abbreviation. */
const definition =
  /^\s*(?:\[\^[^\]]+\]:|\[[^\]]+\]:\s*\S*\{[{%]|\*\[[^\]]+\]:|--8<--|<<< )/

/** An attribute list of kramdown that makes its block a contents list or a note. */
const kramdownRole =
  /\{:[^{}]{0,100}?(?:(\btoc\b)|\.(?:note|warning|notice|alert|tip|important|info|highlight|prompt)\b)[^{}]{0,100}\}/

/**
 * Apply the conventions that parsers leave as text: template tags, admonitions and the like.
 *
 * Doing this on blocks gives one result for Markdown, for the HTML made from it,
 * and with or without a parser's extensions.
 */
export function* applyConventions(
  prose: Prose,
  settings: Settings
): Generator<Block> {
  const {dialect, source} = prose
  const {commentSignifiers, keepCommentChars} = settings
  const regions = new Regions(source)
  const context = inlineContext(prose, settings)
  const uncomment =
    commentSignifiers && !keepCommentChars && dialect !== 'comment'
      ? commentMarkerRemover(commentSignifiers)
      : undefined
  let admonitionRole: Block['role'] | undefined

  for (const whole of afterFrontMatter(prose)) {
    if (dialect === 'text') {
      yield dropRules(uncomment?.(whole) ?? whole)
      continue
    }

    if (/^(?:code|excerptEnd|rule)$/.test(whole.role)) {
      yield whole
      continue
    }

    for (const part of splitAtFences(whole)) {
      if (endsExcerpt(part, settings)) yield {...part, role: 'excerptEnd'}
      let block = regions.place(part)
      context.mdx ||= regions.sawModuleSyntax

      const title = admonition.exec(block.text)?.[0]
      // An alert lasts for as long as its quote does.
      if (block.role !== admonitionRole) admonitionRole = undefined
      if (title && block.role === 'quote') admonitionRole = 'quote'

      if (block.role !== 'code' && (title || admonitionRole)) {
        block = {...slice(block, title?.length ?? 0), role: 'aside'}
      }

      const attribute = kramdownRole.exec(block.text)
      if (attribute) block = {...block, role: attribute[1] ? 'code' : 'aside'}
      if (definition.test(block.text)) block = {...block, role: 'code'}

      if (block.role === 'code') {
        yield block
      } else {
        block = stripInline(uncomment?.(block) ?? block, context)
        yield* splitTable(block).flatMap(splitTitleLine).map(dropRules)
      }
    }
  }
}

/** Drop the blocks that a parser made of front matter that it did not know. */
function* afterFrontMatter({blocks, source}: Prose): Generator<Block> {
  let end = source === undefined ? undefined : findFrontMatter(source)?.end

  for (const block of blocks) {
    const start = block.locate(0)?.start ?? block.position?.start.offset

    if (end === undefined || start === undefined || start >= end) {
      end = undefined
      yield block
    } else if ((block.locate(block.text.length - 1)?.end ?? 0) > end) {
      const inside = countWhile(
        block.text,
        (_, index) => (block.locate(index)?.start ?? 0) < end!
      )
      yield {...slice(block, inside), role: 'paragraph'}
    }
  }
}

/** MDX writes the excerpt marker as a JavaScript comment. */
function endsExcerpt({text}: Block, {excerptMarker}: Settings): boolean {
  return (
    excerptMarker !== undefined &&
    /^\{\/\*(.*)\*\/\}$/.exec(text)?.[1]!.trim() === excerptMarker
  )
}

function inlineContext(
  {dialect, source = ''}: Prose,
  {keepMd}: Settings
): InlineContext {
  let labels: Set<string> | undefined

  return {
    comment: dialect === 'comment',
    mdx: dialect === 'mdx',
    keepMd,
    isTemplateReference(label) {
      labels ??= new Set(
        Array.from(
          source.matchAll(/^\[([^\]\n]{1,200})\]:[ \t]*\S{0,200}?\{[{%]/gm),
          (match) => match[1]!.toLowerCase()
        )
      )
      return labels.has(label.toLowerCase())
    }
  }
}
