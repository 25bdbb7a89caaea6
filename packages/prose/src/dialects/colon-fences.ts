import {line, type Dialect} from './engine/dialect.js'

/** Containers between rows of colons, as Docusaurus, VitePress, Pandoc and MyST have them. */
export const colonFences: Dialect = {
  signs: ':::',
  lines: [{pattern: line(':{3,}.*')}],
  // With a dotted name it is a leaf, as mkdocstrings has them.
  regions: [
    {
      opens: /^(?!::: \w+\.\w):{3,}\s*[\w{[]/,
      role: 'aside',
      closes: /^:{3,}$/,
      fence: 'block'
    }
  ]
}
