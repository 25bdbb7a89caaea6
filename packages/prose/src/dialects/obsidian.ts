import type {Dialect} from './engine/dialect.js'

/** The embeds and links of Obsidian and of wikis. */
export const obsidian: Dialect = {
  signs: String.raw`\[\[|\[_?[tT][oO][cC]`,
  inline: [
    {pattern: /!\[\[[^\][\n]{1,300}\]\]/dg, mark: 'image', markdown: true},
    {pattern: /^\s*\[\[?_?toc_?\]\]?/dgi},
    {
      pattern: /\[\[(?:[^\][|\n]{1,300}\|)?(?<text>[^\][\n,]{1,300})\]\]/dg,
      mark: 'link',
      markdown: true
    }
  ]
}
