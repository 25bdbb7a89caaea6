import {wordList} from '@unified-topic/common'
import type {Block} from '../block.js'
import {slice} from '../rich-text.js'
import {literalIn} from './inline.js'

/** A stretch of blocks that some syntax sets apart from the prose. */
interface Region {
  role: 'aside' | 'code'
  /** Tell whether a block is its last; it is called with each block in turn. */
  closes(text: string): boolean
}

/** Paired template tags that only control the prose between them. */
const transparentTags = wordList(`if unless for case raw verbatim block with
  autoescape spaceless apply filter trans blocktrans lead columns column section`)

/** Paired template tags whose content is not for reading. */
const codeTags =
  wordList(`highlight highlightjs code codeblock code-toggle comment
  capture set macro mermaid math katex chart goat script style schema javascript`)

const openingTag = /^(?:\{\{[<%]|\{%)-?\s*([a-z][\w./-]*)/i
const closingTag =
  /\{%-?\s*end_?([\w-]+)|\{\{(?:[<%]|&[#\w]{2,5};)\s*\/\s*([\w./-]+)/g

const moduleSyntax =
  /^(?:import\s+(?:["']|(?:type\s+)?(?:[\w$]+\s*,\s*)?(?:\{|\*\s+as\s|[\w$]+\s+from\s+["']))|export\s+(?:default\s+(?:function|class|async|[({A-Z])|(?:const|let|var)\s+[\w${[][^=\n]{0,80}=|(?:async\s+)?function\b[^(\n]{0,80}\(|class\s+[A-Z]|\{|\*\s+(?:from|as)\s))/

/** Tracks the regions that are open while blocks go by. */
export class Regions {
  /** Whether the document has shown itself to be MDX. */
  sawModuleSyntax = false
  readonly #open: Region[] = []
  readonly #source: string | undefined
  #pairedTags: Set<string> | undefined

  constructor(source: string | undefined) {
    this.#source = source
  }

  /** Give a block the role of the region that it is in; a fence becomes code. */
  place(block: Block): Block {
    const text = block.text.trim()
    const current = this.#open.at(-1)
    const start = block.text.indexOf(text[0] ?? '')
    const literal = block.role === 'code' || literalIn(block)(start)

    if (!literal && current?.closes(text)) {
      this.#open.pop()
      return {...block, role: 'code'}
    }

    const region =
      literal || current?.role === 'code' ? undefined : this.#openedBy(text)

    if (region) {
      const fenceOnly = /^(?::::|\/\/\/ \S+$)/.test(text)
      if (fenceOnly || !region.closes(text)) this.#open.push(region)
      if (fenceOnly || region.role === 'code') return {...block, role: 'code'}
      // The first line of a `///` block names its kind.
      const body = text.startsWith('///') ? block.text.indexOf('\n') + 1 : 0
      return {...slice(block, body), role: 'aside'}
    }

    if (!current || block.role === 'code') return block
    const isTitle = current.role === 'aside' && block.role === 'heading'
    return {...block, role: isTitle ? 'caption' : current.role}
  }

  #openedBy(text: string): Region | undefined {
    if (/^:{3,}\s*[\w{[]/.test(text)) {
      // With no closing fence, it is a leaf, as mkdocstrings has them.
      const leaf = /^::: \w+\.\w/.test(text)
      return leaf ? undefined : until('aside', /^:{3,}$/)
    }

    if (/^\/\/\/ [a-z-]+(?: \|.*)?$/m.exec(text)?.index === 0) {
      return until('aside', /^\s*\/\/\/$/m)
    }

    if (text === '$$') return afterFirst(until('code', /\$\$$/))
    if (text.startsWith('$$') && text.endsWith('$$')) return until('code', /$/)

    if (moduleSyntax.test(text)) {
      this.sawModuleSyntax = true
      return untilBalanced()
    }

    return this.#pairedTag(text) ?? unfinishedTag(text)
  }

  #pairedTag(text: string): Region | undefined {
    const name = openingTag.exec(text)?.[1]
    if (!name || transparentTags.has(name) || name.startsWith('blocks/')) return
    if (/^[^}]*\/[>%]\}\}|^\{%[^}]*\bset\b[^}]*=/.test(text)) return
    if (!this.#isPaired(name)) return

    const closers = (value: string) =>
      [...value.matchAll(closingTag)].filter((m) => (m[1] ?? m[2]) === name)
    const inline = closers(text).at(-1)
    // A pair that the sentence goes on after only formats some words.
    if (inline && !/^[^}]*\}\}?$/.test(text.slice(inline.index))) return

    return {
      role: codeTags.has(name) ? 'code' : 'aside',
      closes: (value) => closers(value).length > 0
    }
  }

  #isPaired(name: string): boolean {
    if (this.#source === undefined) return codeTags.has(name)
    this.#pairedTags ??= new Set(
      Array.from(this.#source.matchAll(closingTag), (m) => m[1] ?? m[2]!)
    )
    return this.#pairedTags.has(name)
  }
}

/** A tag or comment with a blank line in it spans several blocks. */
function unfinishedTag(text: string): Region | undefined {
  const pairs: Array<[RegExp, RegExp]> = [
    [/^\{\/\*/, /\*\/\s*\}|\/\}$/],
    [/^\{#(?:\s|$)/, /#\}/],
    [/^\{\{[<%]\s*\w/, /\}\}/],
    [/^\{%-?\s*\w/, /%\}/],
    [/^<[A-Z][\w.]*\s+[\w-]+=[{"]/, /(?<!=)>$|\/>|\}>/]
  ]
  const pair = pairs.find(
    ([open, close]) => open.test(text) && !close.test(text)
  )
  return pair && until('code', pair[1])
}

function until(role: Region['role'], closer: RegExp): Region {
  return {role, closes: (text) => closer.test(text)}
}

/** A fence that looks like its own closer must not close itself. */
function afterFirst(region: Region): Region {
  let seen = 0
  return {...region, closes: (text) => seen++ > 0 && region.closes(text)}
}

function untilBalanced(): Region {
  let depth = 0

  return {
    role: 'code',
    closes(text) {
      const code = text.replaceAll(/(["'])(?:(?!\1).){0,200}\1/g, '')
      for (const [sign] of code.matchAll(/[{[(}\])]/g)) {
        depth += '{[('.includes(sign) ? 1 : -1
      }

      return depth <= 0
    }
  }
}
