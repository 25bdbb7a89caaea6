import type {Dialect} from './engine/dialect.js'

/** The tracked changes and comments of CriticMarkup. */
export const criticMarkup: Dialect = {
  stage: 'shortcode',
  signs: String.raw`\{(?:--|\+\+|~~|==|>>)`,
  comments: [
    {opens: /\{>>/g, closes: /<<\}/g},
    {opens: /\{--/g, closes: /--\}/g}
  ],
  inline: [
    {
      pattern:
        /\{(?:\+\+|==|~~[^~{}]{0,500}~>)(?<text>[^{}]{0,1000}?)(?:\+\+|==|~~)\}/dg
    }
  ]
}
