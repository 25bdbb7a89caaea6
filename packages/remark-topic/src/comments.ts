import type {Node} from 'unist'

/** Get the text of a node that is one whole comment, in any of Markdown's ways to write one. */
export function commentIn(node: Node): string | undefined {
  const {
    value = '',
    label,
    title,
    url
  } = node as Node & Record<string, string | undefined>

  switch (node.type) {
    case 'html':
      return /^\s*<!--((?:(?!-->)[^])*)-->\s*$/.exec(value)?.[1]
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return /^\s*\/\*((?:(?!\*\/)[^])*)\*\/\s*$/.exec(value)?.[1]
    // As in `[//]: # (text)`.
    case 'definition':
      return /^(?:\/\/|comment)$/.test(label ?? '') && /^#?$/.test(url ?? '')
        ? (title ?? '')
        : undefined
    default:
      return undefined
  }
}
