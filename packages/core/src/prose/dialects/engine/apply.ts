import type {Block, Prose} from '../../blocks/block.js'
import {commentMarkerRemover} from '../../blocks/comment-markers.js'
import {slice} from '../../blocks/rich-text.js'
import {isMarker, type Settings} from '../../options.js'
import {afterFrontMatter} from './after-front-matter.js'
import {Comments} from './comments.js'
import {contextOf} from './context.js'
import type {Dialect} from './dialect.js'
import {stripInline} from './inline.js'
import {
  dropRules,
  splitAtLines,
  splitTitleLine,
  splitUnderlinedTitle
} from './lines.js'
import {toDialect} from './own.js'
import {Regions} from './regions.js'
import {spellScripts} from './scripts.js'
import {dialectsIn} from './signs.js'
import {splitTable} from './tables.js'

/**
 * Apply the syntax that parsers leave as text: template tags, admonitions and the like.
 *
 * Doing this on blocks gives one result for Markdown, for the HTML made from it,
 * and with or without a parser's extensions.
 */
export function* applyDialects(
  prose: Prose,
  settings: Settings
): Generator<Block> {
  const {commentSignifiers, keepCommentChars} = settings
  const context = contextOf(prose, settings)
  const own = settings.dialects.map(toDialect)
  const comments = new Comments(context)
  const regions = new Regions(context)
  const uncomment =
    commentSignifiers && !keepCommentChars && prose.dialect !== 'comment'
      ? commentMarkerRemover(commentSignifiers)
      : undefined
  let inTitledQuote = false

  for (const read of afterFrontMatter(prose)) {
    if (prose.dialect === 'text') {
      yield* splitUnderlinedTitle(uncomment?.(read) ?? read).map(dropRules)
      continue
    }

    // A tree shows itself to be MDX only by its nodes.
    context.syntax ??= prose.dialect
    const isText = !/^(?:code|excerptEnd|rule)$/.test(read.role)
    const active = isText ? [...own, ...dialectsIn(read)] : []
    const whole = comments.strip(read, active)
    if (whole && !isText) yield whole
    if (!whole || !isText) continue

    for (const part of splitAtLines(whole, active, context)) {
      if (endsExcerpt(part, active, settings))
        yield {...part, role: 'excerptEnd'}
      let block = withRole(regions.place(part, active), active)

      if (block.role === 'code') {
        yield block
      } else {
        block = spellScripts(
          stripInline(uncomment?.(block) ?? block, active, context)
        )
        for (const row of splitTable(block))
          for (const line of splitTitleLine(row)) yield dropRules(line)
      }
    }
  }

  function withRole(given: Block, active: Dialect[]): Block {
    inTitledQuote &&= given.role === 'quote'
    if (given.role === 'code') return given
    let block: Block = inTitledQuote ? {...given, role: 'aside'} : given

    for (const {blocks = []} of active) {
      for (const {defines, isTitle, pattern, role, when} of blocks) {
        const match = pattern.exec(block.text)
        if (!match || when?.(match, context, block) === false) continue
        inTitledQuote ||= Boolean(isTitle) && given.role === 'quote'
        block = {
          ...slice(block, isTitle ? match[0].length : 0),
          role: block.role === 'aside' && role !== 'code' ? 'aside' : role,
          defines
        }
      }
    }

    return block
  }
}

function endsExcerpt(
  {text}: Block,
  active: Dialect[],
  settings: Settings
): boolean {
  return (
    settings.excerptMarker !== undefined &&
    active.some(({marker}) =>
      isMarker(marker?.exec(text.trim())?.[1] ?? '', settings)
    )
  )
}
