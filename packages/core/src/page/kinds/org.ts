import {matchAt} from '../../index.js'
import type {Kind} from './kind.js'

const keywordLines = /(?:#\+[\w[\]-]+:.*(?:\r\n?|\n|$)){1,1000}/y

/** The headers of Org mode, as in `#+TITLE: Tides`, which Hugo takes. */
export const org: Kind = (source, start) => {
  if (!matchAt(keywordLines, source, start)) return
  const end = keywordLines.lastIndex
  return {kind: 'org', syntax: 'lines', start, content: {start, end}, end}
}
