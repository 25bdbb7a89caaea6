import {rangeOf, wordList} from '../../../index.js'
import type {Role} from '../../blocks/block.js'
import {
  form,
  type Condition,
  type InlineForm,
  type RegionRule,
  type Rewrite
} from './dialect.js'

/** Paired template tags that only control the prose between them. */
const transparentTags =
  wordList(`if unless for case raw verbatim block with ifversion
  autoescape spaceless apply filter trans blocktrans lead intro abstract
  columns column section container center markdown md`)

/** Paired template tags whose content is not for reading. */
const codeTags =
  wordList(`highlight highlightjs code codeblock code-toggle comment
  capture set macro mermaid math katex chart goat script style schema javascript
  comments hidden private`)

/** Tags that show a picture or a badge, or nothing, and so stand for no words. */
export const wordless =
  /^(?:fig(?:ure)?|img|image|\w*icon\w*|fa[srb]?|octicon|emoji|badge|br|anchor|toc|youtube|vimeo|video|gist|tweet|new-in|cite|footnote|sidenote|marginnote)$/i

/** Get the role of a container's blocks by its name. */
export function roleOfContainer(name: string): Role {
  return transparentTags.has(name)
    ? 'paragraph'
    : codeTags.has(name)
      ? 'code'
      : 'aside'
}

/** Make the form of paired tags within a sentence, which go while their words stay. */
export function pairedInline(tag: string, closing: RegExp): InlineForm {
  return {
    pattern: form(tag),
    when: (match, context, {text}) => {
      const name = match.groups!.name!.toLowerCase()
      return (
        context.namesIn(closing).has(name) ||
        (context.source === undefined && text.search(closing) !== -1)
      )
    }
  }
}

/** Make the region between a template tag and its closing tag; each pattern's first group is the tag's name. */
export function pairedTags(
  opens: RegExp,
  closing: RegExp,
  isTransparent?: (text: string) => boolean
): RegionRule {
  const closersIn = (text: string, name: string) =>
    [...text.matchAll(closing)].filter((match) => match[1] === name)

  return {
    opens,
    when({1: name = '', input}, context) {
      if (transparentTags.has(name) || isTransparent?.(input)) return false
      const isPaired =
        context.source === undefined
          ? codeTags.has(name)
          : context.namesIn(closing).has(name.toLowerCase())
      const inline = closersIn(input, name).at(-1)
      // A pair that the sentence goes on after only formats some words.
      return (
        isPaired && (!inline || /^[^}]*\}\}?$/.test(input.slice(inline.index)))
      )
    },
    role: ([, name]) => roleOfContainer(name!),
    closes:
      ([, name]) =>
      (text) =>
        closersIn(text, name!).length > 0
  }
}

/** Make the region of a tag or comment that has a blank line in it, and so spans several blocks. */
export function unfinished(opens: RegExp, closes: RegExp): RegionRule {
  return {opens, closes, role: 'code', when: ({input}) => !closes.test(input)}
}

/** A template tag on a line of its own may still be a word of a wrapped sentence. */
export const isNoWord: Condition = (match) => {
  const {start, end} = rangeOf(match)

  return (
    /^\s*\{[{%][-<%\s]*(?:end|\/)/.test(match[0]) ||
    !/(?:^|[\p{L},])\s*$/u.test(
      match.input.slice(Math.max(0, start - 4), start)
    ) ||
    !/^\s*\p{Ll}/u.test(match.input.slice(end, end + 4))
  )
}

/** Make the rewrite of paired tags that hold code; `open` and `close` are sources of patterns for a tag's two ends. */
export function codeBetween(
  open: string,
  closing: string,
  close: string
): Rewrite {
  const names = 'highlight(?:js)?|code(?:block)?|mermaid|math|katex|goat'
  return {
    pattern: new RegExp(
      String.raw`${open}\s*(${names})\b\s*(?:lang\w*[:=])?"?([\w+#-]*)[^{}]{0,300}?${close}([^]{0,100000}?)${open}\s*${closing}\1\s*${close}`,
      'y'
    ),
    to({1: name, 2: language, 3: content, index, input}) {
      const code = content!.replaceAll(/\{%-?\s*(?:end)?raw\s*-?%\}/g, '')
      const indent = /[ \t]*$/.exec(
        input.slice(Math.max(0, index - 20), index)
      )![0]
      if (!code.includes('\n')) return `\`\` ${code} \`\``
      return `~~~~~~${language || (name === 'mermaid' ? name : '')}\n${code.replace(/^[ \t]*\r?\n/, '').trimEnd()}\n${indent}~~~~~~`
    }
  }
}
