import {line, type Dialect} from './engine/dialect.js'
import {roleOfContainer} from './engine/tags.js'

/** The names of containers that only arrange their text. */
const layout =
  /^(?:content-visible|column-\w+|v-pre|div|only|grid|text-\w+|rst-class)$/

/** The names of containers that readers of the page do not see. */
const unseen =
  /^(?:content-hidden|notes|instructor|toctree|code-block|eval-rst)$/

const closingFence = /(:::)(?:[ \t]*$|<)/gm

/** Containers between rows of colons, as Docusaurus, VitePress, Pandoc, Quarto and MyST have them. */
export const colonFences: Dialect = {
  signs: ':::',
  lines: [{pattern: line(':{3,}.*')}],
  regions: [
    {
      opens: /^:{3,}\s*(?:\{(?:#\S+\s+)?\s*\.?([\w-]*)|([^\s:][\w-]*))/,
      role([, inBraces, bare]) {
        const name = inBraces ?? bare!
        return unseen.test(name)
          ? 'code'
          : layout.test(name)
            ? 'paragraph'
            : roleOfContainer(name)
      },
      // A container that is never closed is a leaf.
      when: (_, context) =>
        context.source === undefined || context.namesIn(closingFence).size > 0,
      closes: /^:{3,}$/,
      fenced: true
    }
  ],
  blocks: [{pattern: /^\s*:{3,}/, role: 'code'}]
}
