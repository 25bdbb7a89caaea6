import {matchAt} from '../../index.js'
import type {Kind} from './kind.js'

const percentLines =
  /(?:%(?: .*)?(?:\r\n?|\n)(?: +\S.*(?:\r\n?|\n)){0,9}){1,3}/y

/** Pandoc's lines of title, author and date, each after a `%`. */
export const titleBlock: Kind = (source, start) => {
  if (!matchAt(percentLines, source, start)) return
  const end = percentLines.lastIndex
  return {
    kind: 'titleBlock',
    syntax: 'other',
    start,
    content: {start, end},
    end
  }
}
