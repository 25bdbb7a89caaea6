import type {Dialect} from './engine/dialect.js'

/** Output between double braces, as Liquid, Nunjucks, Handlebars and Vue have it. */
export const mustache: Dialect = {
  signs: String.raw`\{\{`,
  inline: [{pattern: /\{\{\{?(?:[^{}]|\{[^{}]{0,200}\}){0,2000}\}\}\}?/dg}]
}
