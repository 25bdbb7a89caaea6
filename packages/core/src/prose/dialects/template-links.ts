import {form, type Dialect} from './engine/dialect.js'

/** A link target that holds a template tag, whose spaces Markdown does not allow. */
const target = String.raw`\([^()\n{]{0,200}\{[{%](?:[^()\n]|\([^()\n]{0,100}\)){1,300}\)`

/** Links whose address comes from a template, as in `[a]({{ site.url }})`. */
export const templateLinks: Dialect = {
  stage: 'outer',
  signs: String.raw`\{[{%]`,
  blocks: [{pattern: /^\s*\[[^\]]+\]:\s*\S*\{[{%]/, role: 'code'}],
  inline: [
    {
      pattern: form(String.raw`!\[[^\]\[]{0,300}\]${target}`),
      mark: 'image',
      markdown: true
    },
    {
      pattern: form(String.raw`\[(?<text>[^\]\[]{0,300})\]${target}`),
      mark: 'link',
      markdown: true
    }
  ]
}
