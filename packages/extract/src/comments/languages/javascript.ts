import {anyOf} from '@unified-topic/core'
import {
  doubleQuoted,
  singleQuoted,
  slashes,
  type Language
} from '../language.js'

const template = '`(?:[^`\\\\]|\\\\[^]){0,20000}`'
const regularExpression = String.raw`(?<=[=(,:!&|?] ?|return |=> )\/(?![*/])(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,200}\]){1,500}\/`

/** JavaScript and TypeScript, with JSDoc. */
export const javascript: Language = {
  extensions: 'js mjs cjs jsx ts mts cts tsx',
  interpreter: /\b(?:node|deno|bun|tsx|ts-node|zx)\b/,
  signifiers: slashes,
  literals: [doubleQuoted, singleQuoted, template, regularExpression],
  isDoc: (marker) => marker === '/**',
  directive: anyOf('^\\s*', [
    'eslint +[\\w@/-]+:|eslint-env|(?:globals?|exported) +[\\w$]+(?: ?[:,] ?[\\w$]+)*\\s*$',
    '(?:istanbul|c8|v8|node:coverage) ignore|[jt]s[hl]int[ :]|@ts-|@(?:flow|jsx\\w*|format|generated)\\b',
    '@(?:vitest|jest)-environment|<(?:reference|amd-module) |[#@] ?source(?:Mapping)?URL|[#@]__[A-Z_]+__|webpack[A-Z]\\w+:|\\$Flow'
  ])
}
