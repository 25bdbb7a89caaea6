import type {Block, Prose} from '../../blocks/block.js'
import {commentMarkerRemover} from '../../blocks/comment-markers.js'
import {slice} from '../../blocks/rich-text.js'
import type {Settings} from '../../options.js'
import {dialects} from '../index.js'
import {afterFrontMatter} from './after-front-matter.js'
import type {Context, Dialect} from './dialect.js'
import {stripInline} from './inline.js'
import {dropRules, splitAtLines, splitTitleLine} from './lines.js'
import {Regions} from './regions.js'
import {splitTable} from './tables.js'

const bySigns = dialects.flatMap((dialect) =>
  dialect.signs ? {dialect, signs: new RegExp(dialect.signs, 'm')} : []
)
const anySign = new RegExp(
  bySigns.map(({signs}) => signs.source).join('|'),
  'm'
)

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
  const regions = new Regions(context)
  const uncomment =
    commentSignifiers && !keepCommentChars && prose.dialect !== 'comment'
      ? commentMarkerRemover(commentSignifiers)
      : undefined
  let inTitledQuote = false

  for (const whole of afterFrontMatter(prose)) {
    if (prose.dialect === 'text') {
      yield dropRules(uncomment?.(whole) ?? whole)
      continue
    }

    if (/^(?:code|excerptEnd|rule)$/.test(whole.role)) {
      yield whole
      continue
    }

    const active = dialectsIn(whole.text)

    for (const part of splitAtLines(whole, active, context)) {
      if (endsExcerpt(part, active, settings))
        yield {...part, role: 'excerptEnd'}
      let block = withRole(regions.place(part, active), active)

      if (block.role === 'code') {
        yield block
      } else {
        block = stripInline(uncomment?.(block) ?? block, active, context)
        yield* splitTable(block).flatMap(splitTitleLine).map(dropRules)
      }
    }
  }

  function withRole(given: Block, active: Dialect[]): Block {
    inTitledQuote &&= given.role === 'quote'
    if (given.role === 'code') return given
    let block: Block = inTitledQuote ? {...given, role: 'aside'} : given

    for (const {blocks = []} of active) {
      for (const {isTitle, pattern, role, when} of blocks) {
        const match = pattern.exec(block.text)
        if (!match || when?.(match, context, block) === false) continue
        inTitledQuote ||= Boolean(isTitle) && given.role === 'quote'
        block = {...slice(block, isTitle ? match[0].length : 0), role}
      }
    }

    return block
  }
}

function dialectsIn(text: string): Dialect[] {
  return anySign.test(text)
    ? bySigns.filter(({signs}) => signs.test(text)).map(({dialect}) => dialect)
    : []
}

function endsExcerpt(
  {text}: Block,
  active: Dialect[],
  {excerptMarker}: Settings
): boolean {
  return (
    excerptMarker !== undefined &&
    active.some(({marker}) => marker?.exec(text)?.[1]!.trim() === excerptMarker)
  )
}

function contextOf({dialect, source}: Prose, settings: Settings): Context {
  const found = new Map<RegExp, Set<string>>()

  return {
    syntax: dialect,
    source,
    settings,
    namesIn(pattern) {
      let names = found.get(pattern)
      names ??= new Set(
        Array.from(source?.matchAll(pattern) ?? [], (match) =>
          match[1]!.toLowerCase()
        )
      )
      found.set(pattern, names)
      return names
    }
  }
}
