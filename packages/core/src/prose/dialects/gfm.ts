import type {Dialect} from './engine/dialect.js'

/** GitHub's alerts, and its footnotes, tasks and struck text where they are not parsed. */
export const gfm: Dialect = {
  signs: String.raw`\[[!^]|\^\[|\[[ xX]\]|~~`,
  footnotes: 'user-content-fn',
  blocks: [
    {pattern: /^\s*\[![\w-]+\][+-]?.*/, role: 'aside', isTitle: true},
    {pattern: /^\s*\[\^[^\]]+\]:/, role: 'code'}
  ],
  inline: [
    {pattern: /\[\^[^\][\s]{1,100}\]|\^\[[^\][]{1,500}\]/dg, markdown: true},
    {
      pattern: /^\[[ xX]\] /dg,
      markdown: true,
      when: (_, __, {role}) => role === 'listItem'
    },
    {pattern: /~~[^~\s][^~]{0,2000}~~/dg, markdown: true}
  ]
}
