import {anyOf} from '../index.js'
import {languages} from './all.js'
import type {Phrases} from './language.js'

const wordEnd = '(?=[\\s,.:!?，、。！：]|$)'
const emoji = '[ \\u2600-\\u27BF\\uD83C-\\uDFFF\\uFE0F]{0,6}'
const labelEnd = '(?:[:：!！\\]】]|\\. |(?<= )[-–—] |$)'

/** The patterns of every language's phrases together. */
export const phrases: Record<keyof Phrases, RegExp> = {
  greeting: anyOf('^', all('greeting'), wordEnd),
  noticeLabel: anyOf('^', all('noticeLabel'), emoji + labelEnd),
  notice: anyOf('', all('notice')),
  remark: anyOf('', all('remark')),
  status: anyOf('^', all('status')),
  caveat: anyOf('', all('caveat')),
  signpost: anyOf('', all('signpost')),
  recap: anyOf('^', all('recap')),
  signature: anyOf('', all('signature'), '[.。]?$'),
  byline: anyOf('^', all('byline'), wordEnd),
  factLabel: anyOf('^', all('factLabel'), ' ?[:：]'),
  credit: anyOf('^\\(?', all('credit')),
  otherLanguages: anyOf('', all('otherLanguages')),
  sideSection: anyOf('^', all('sideSection'), '\\W*$'),
  timestamp: anyOf('', all('timestamp'))
}

function all(kind: keyof Phrases): string[] {
  return languages.flatMap((language) => language.phrases?.[kind] ?? [])
}
