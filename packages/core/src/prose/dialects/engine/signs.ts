import type {Block} from '../../blocks/block.js'
import {dialects} from '../index.js'
import {stages, type Dialect} from './dialect.js'

const stageOf = ({stage = 'markup'}: Dialect) => stages.indexOf(stage)

/** The dialects that have signs, in the order of their stages. */
export const ordered = dialects
  .toSorted((a, b) => stageOf(a) - stageOf(b))
  .flatMap((dialect) =>
    dialect.signs ? {dialect, signs: new RegExp(dialect.signs, 'm')} : []
  )

const anySign = new RegExp(
  ordered.map(({signs}) => signs.source).join('|'),
  'm'
)

/** Find the dialects whose signs a block has; one with none pays for a single search. */
export function dialectsIn({marks, text, unparsed}: Block): Dialect[] {
  // The parser has taken the backticks of inline code, which are a sign as well.
  const seen =
    unparsed || marks.some(({type}) => type === 'code') ? text + '`' : text
  return anySign.test(seen)
    ? ordered.filter(({signs}) => signs.test(seen)).map(({dialect}) => dialect)
    : []
}
