import {isRecord, ofType, oneOf, type Check} from '../../../index.js'
import type {Dialect} from './dialect.js'

/** Syntax that only one site has; its patterns match a block's text, after Markdown is parsed. */
export interface OwnDialect {
  /** What never shows, from `opens` to `closes`, even across paragraphs. */
  comments?: ReadonlyArray<{opens: RegExp; closes: RegExp}>
  /** Blocks from one that `opens` matches to one that `closes` does, which are an `aside` or no text at all. */
  regions?: ReadonlyArray<{
    opens: RegExp
    closes: RegExp
    role: 'aside' | 'code'
  }>
  /** Single blocks of those kinds. */
  blocks?: ReadonlyArray<{pattern: RegExp; role: 'aside' | 'code'}>
  /** Tags in a sentence; one goes, but for its group named `text`, or gives its `words`, and is a hole where those are `undefined`. */
  inline?: ReadonlyArray<{
    pattern: RegExp
    words?: (match: RegExpExecArray) => string | undefined
  }>
}

const aPattern = ofType(
  'a regular expression',
  (value) => value instanceof RegExp
)
const aRole = oneOf(['aside', 'code'])
const anArray = ofType(
  'an array of objects',
  (value) => Array.isArray(value) && value.every(isRecord)
)

const shapes: Record<string, Record<string, Check>> = {
  comments: {opens: aPattern, closes: aPattern},
  regions: {opens: aPattern, closes: aPattern, role: aRole},
  blocks: {pattern: aPattern, role: aRole},
  inline: {
    pattern: aPattern,
    words: ofType(
      'a function',
      (value) => typeof (value ?? String) === 'function'
    )
  }
}

/** Check the option `dialects`. */
export const ownDialects: Check = (value, name) => {
  anArray(value, name)

  for (const [kind, rules] of (value as object[]).flatMap((each) =>
    Object.entries(each)
  )) {
    oneOf(Object.keys(shapes))(kind, `a key of ${name}`)
    anArray(rules, `${name}.${kind}`)
    for (const rule of rules as Array<Record<string, unknown>>)
      for (const [field, check] of Object.entries(shapes[kind]!))
        check(rule[field], `${name}.${kind}.${field}`)
  }
}

/** Give a site's own syntax the shape and the flags that the engine takes. */
export function toDialect({
  blocks = [],
  comments = [],
  inline = [],
  regions = []
}: OwnDialect): Dialect {
  const flagged = ({flags, source}: RegExp, own: string) =>
    new RegExp(source, flags.replaceAll(/[dgy]/g, '') + own)

  return {
    stage: 'own',
    // A comment that opens with nothing would never be passed.
    comments: comments
      .map(({closes, opens}) => ({
        opens: flagged(opens, 'g'),
        closes: flagged(closes, 'g')
      }))
      .filter(({opens}) => !''.match(opens)),
    regions: regions.map(({closes, opens, role}) => ({
      opens: flagged(opens, ''),
      closes: flagged(closes, ''),
      role
    })),
    blocks: blocks.map(({pattern, role}) => ({
      pattern: flagged(pattern, ''),
      role
    })),
    inline: inline.map(({pattern, words}) => ({
      pattern: flagged(pattern, 'dg'),
      ...(words && {words: (match) => words(match)})
    }))
  }
}
