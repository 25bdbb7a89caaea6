import type {Parent} from 'unist'
import type {VFile} from 'vfile'

/** The kind of tree that a plugin reads. */
export type Syntax = 'rehype' | 'remark'

/** Nodes that only the other kind of tree has, and how to mend the pipeline. */
const others = {
  rehype: {
    types: /^(?:blockquote|code|heading|html|list|paragraph)$/,
    tree: 'Markdown',
    mend: 'remark',
    place: 'after'
  },
  remark: {
    types: /^(?:doctype|element)$/,
    tree: 'HTML',
    mend: 'rehype',
    place: 'before'
  }
}

/** Leave a message on a file about how its pipeline is put together. */
export function complain(file: VFile, reason: string, ruleId: string): void {
  file.message(reason, {ruleId, source: 'unified-topic'})
}

/** Complain if a plugin is given the other kind of tree; `name` is what follows `remark` or `rehype` in its name. */
export function checkTree(
  {children}: Parent,
  file: VFile,
  syntax: Syntax,
  name: string
): void {
  const {mend, place, tree, types} = others[syntax]
  if (children.some(({type}) => types.test(type)))
    complain(
      file,
      `Unexpected ${tree} tree for \`${syntax}${name}\`: use \`${mend}${name}\` in its place, or put it ${place} \`remark-rehype\``,
      'wrong-tree'
    )
}
