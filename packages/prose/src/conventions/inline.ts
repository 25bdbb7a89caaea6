import {rangeOf} from '@unified-topic/common'
import type {Block, Mark} from '../block.js'
import {edit, within, type Edit} from '../rich-text.js'

/** What decides which conventions apply. */
export interface InlineContext {
  comment: boolean
  mdx: boolean
  keepMd: boolean
  /** Tell whether a link label is defined with a target that Markdown cannot parse. */
  isTemplateReference(label: string): boolean
}

/** Syntax that the parser left in the text; all of a match goes but its group `text`. */
interface Convention {
  pattern: RegExp
  mark?: Mark['type']
  /** Whether it is Markdown, which `keepMd` keeps. */
  markdown?: boolean
  /** Whether it counts inside inline code too. */
  inCode?: boolean
  when?(context: InlineContext, match: RegExpExecArray, block: Block): boolean
}

/** The source of a pattern for balanced braces, three deep. */
export const braces = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}`

/** A link target that holds a template tag, whose spaces Markdown does not allow. */
const templateTarget = String.raw`\([^()\n{]{0,200}\{[{%](?:[^()\n]|\([^()\n]{0,100}\)){1,300}\)`

const conventions: Convention[] = [
  {
    pattern: pattern(String.raw`!\[[^\]\[]{0,300}\]${templateTarget}`),
    mark: 'image',
    markdown: true
  },
  {
    pattern: pattern(String.raw`\[(?<text>[^\]\[]{0,300})\]${templateTarget}`),
    mark: 'link',
    markdown: true
  },
  // Comments of Liquid, Nunjucks and MDX.
  {pattern: /\{%-?\s*comment\s*-?%\}[^]{0,1000}?\{%-?\s*endcomment\s*-?%\}/dg},
  {pattern: /\{#[^{}]{0,1000}\}|\{\/\*[^{]{0,2000}?\*\/\s*\}/dg},
  // What `raw` holds is meant as written.
  {
    pattern: /\{%-?\s*raw\s*-?%\}(?<text>[^]{0,300}?)\{%-?\s*endraw\s*-?%\}/dg,
    inCode: true,
    mark: 'code'
  },
  // Tags of Hugo, Liquid, Nunjucks and Handlebars.
  {
    pattern:
      /\{\{\{?(?:[^{}]|\{[^{}]{0,200}\}){0,2000}\}\}\}?|\{%(?:[^{%]|%(?!\})|\{(?!%)){0,2000}%\}/dg
  },
  // JSX with expressions for props is no HTML, so it arrives as text.
  {
    pattern: pattern(
      String.raw`<[A-Za-z][\w.]{0,60}\s[^<>{]{0,500}(?:${braces}[^<>{]{0,500}){1,30}>|<\/?[A-Z]\w{0,40}\.[\w.]{1,40}(?:\s[^<>]{0,500})?\/?>`
    )
  },
  // Inline tags of JSDoc and Javadoc.
  {pattern: /\[(?<text>[^\][]{1,200})\]\{@link\w{0,5}\s[^{}]{0,300}\}/dg},
  {
    pattern:
      /\{@link\w{0,5}\s+(?:[^\s{}|(]{1,300}(?:\([^(){}]{0,200}\))?)(?:\s*\|\s*|\s+)(?<text>[^\s{}][^{}]{0,300})\}/dg
  },
  {
    pattern: pattern(
      String.raw`\{@(?:link\w{0,5}\s+#?|(?:code|literal|value|term|index)\s+)(?<text>(?:[^{}]|\{[^{}]{0,200}\}){1,500})\}`
    ),
    mark: 'code'
  },
  {pattern: /\{@summary\s+(?<text>[^{}]{1,1000})\}[^]*/dg, mark: 'code'},
  {pattern: /\{@(?:inheritDoc|docRoot)\b[^{}]{0,200}\}/dgi},
  // Attribute lists of kramdown and Python-Markdown.
  {pattern: /\{:[^{}]{0,300}\}|\{ ?\.[a-z][^{}]{0,200}\}/dg},
  {
    pattern: pattern(braces),
    when: ({mdx}, [match], {text}) =>
      mdx ||
      /^\{(?:props|frontmatter)\./.test(match) ||
      (match === text.trim() && !match.startsWith('{@'))
  },
  // Wiki embeds and links, and markers for a table of contents.
  {pattern: /!\[\[[^\][\n]{1,300}\]\]/dg, mark: 'image', markdown: true},
  {pattern: /^\s*\[\[?_?toc_?\]\]?/dgi},
  {
    pattern: /\[\[(?:[^\][|\n]{1,300}\|)?(?<text>[^\][\n,]{1,300})\]\]/dg,
    mark: 'link',
    markdown: true
  },
  // Footnote marks and task boxes, where GFM is not parsed.
  {pattern: /\[\^[^\][\s]{1,100}\]|\^\[[^\][]{1,500}\]/dg, markdown: true},
  {
    pattern: /^\[[ xX]\] /dg,
    markdown: true,
    when: (_, __, {role}) => role === 'listItem'
  },
  {pattern: /~~(?<text>[^~\s][^~]{0,500})~~/dg, markdown: true},
  // References whose definitions a site keeps in another file.
  {
    pattern: /!\[[^\][]{0,300}\]\[[^\][]{0,300}\]/dg,
    mark: 'image',
    markdown: true
  },
  {
    pattern:
      /(?<![\w\]])\[(?<text>[^\][]{2,300}|)\]\[(?!\d+\]\[)[^\][]{0,300}\]/dg,
    mark: 'link',
    markdown: true
  },
  {
    pattern: /(?<![\w\]])\[(?<text>[^\][]{1,200})\](?![([])/dg,
    mark: 'link',
    markdown: true,
    when: isShortcutLink
  },
  // Emoji and icon shortcodes.
  {
    pattern: /(?<![\w:]):(?:[a-z][a-z\d_-]{1,50}|\+1):(?![\w])/dg,
    markdown: true
  },
  // Roles of reStructuredText, whose content Markdown has read as code.
  {
    pattern:
      /(?<!\w):(?:py:)?(?:class|func|meth|mod|attr|data|exc|obj|ref|term):~?/dg,
    when: ({comment}) => comment
  }
]

/** Remove the inline syntax of site generators and documentation tools. */
export function stripInline(block: Block, context: InlineContext): Block {
  if (!/[{[<~]|:[a-z+]/.test(block.text)) return block
  let result = block

  for (const convention of conventions) {
    if (convention.markdown && context.keepMd) continue
    result = apply(convention, result, context)
  }

  return context.comment ? spellReturnTag(result) : result
}

/** Make a test of whether an offset is in code or escaped, and so means itself. */
export function literalIn(block: Block): (offset: number) => boolean {
  return within(
    block.marks
      .filter((mark) => mark.type === 'code' || mark.written?.startsWith('\\'))
      .sort((a, b) => a.start - b.start)
  )
}

function apply(
  convention: Convention,
  block: Block,
  context: InlineContext
): Block {
  // Most patterns match nothing, and this test allocates nothing.
  if (block.text.search(convention.pattern) === -1) return block

  const isLiteral = literalIn(block)
  const edits: Edit[] = []
  const marks = [...block.marks]

  for (const match of block.text.matchAll(convention.pattern)) {
    if (!convention.inCode && isLiteral(match.index)) continue
    if (convention.when?.(context, match, block) === false) continue

    const {start, end} = rangeOf(match)
    const kept = match.indices?.groups?.text
    const [from, to] = kept ?? [start, start]
    const gap = !kept && leavesGap(block.text, start, end) ? 1 : 0
    edits.push(
      {start: start - gap, end: from, value: ''},
      {start: to, end, value: ''}
    )
    if (convention.mark)
      marks.push({type: convention.mark, start: from, end: to})
  }

  return edit({...block, marks}, edits)
}

/** Tell whether a removal would leave a space before punctuation. */
function leavesGap(text: string, start: number, end: number): boolean {
  return text[start - 1] === ' ' && /[,;)]/.test(text[end] ?? '')
}

/** Rustdoc and godoc link a name by putting it in brackets. */
function isShortcutLink(
  context: InlineContext,
  match: RegExpExecArray,
  block: Block
): boolean {
  const label = match.groups!.text!
  const {start, end} = rangeOf(match)

  return (
    block.marks.some(
      (m) => m.type === 'code' && m.start === start + 1 && m.end === end - 1
    ) ||
    (context.comment &&
      /^\*?(?:[A-Z]\w+|\w+(?:(?:\.|::|\/)\w+)+)(?:\(\)|!)?$/.test(label)) ||
    context.isTemplateReference(label)
  )
}

/** Javadoc reads `{@return x}` as "Returns x.". */
function spellReturnTag(block: Block): Block {
  const match = /^\s*\{@return\s+([^{}]+)\}/d.exec(block.text)
  if (!match) return block
  const [start, end] = match.indices![1]!

  return edit(block, [
    {start: 0, end: start, value: 'Returns '},
    {start: end, end: end + 1, value: match[1]!.endsWith('.') ? '' : '.'}
  ])
}

function pattern(source: string): RegExp {
  return new RegExp(source, 'dg')
}
