import {matchAt} from '../../index.js'
import {lineEnd, type Kind} from './kind.js'

const opening = /\{\s*"[^"\r\n]*"\s*:/y
const token = /"(?:[^"\\\r\n]|\\.)*"|[{}]/g
const restOfLine = new RegExp(lineEnd, 'y')

/** A bare object of JSON, as Hugo takes it. */
export const braces: Kind = (source, start) => {
  if (!matchAt(opening, source, start)) return
  token.lastIndex = start

  for (let depth = 0, match; (match = token.exec(source));) {
    if (match[0] === '{') depth++
    if (match[0] !== '}' || --depth > 0) continue

    const content = {start, end: token.lastIndex}
    return matchAt(restOfLine, source, content.end)
      ? {
          kind: 'braces',
          syntax: 'json',
          start,
          content,
          end: restOfLine.lastIndex
        }
      : undefined
  }

  return undefined
}
