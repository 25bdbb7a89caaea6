import type {Range} from '@unified-topic/core'
import {describingLines} from './describe.js'
import type {Language, Rewrite} from './language.js'
import {stringEscapes} from './languages/python.js'
import {aboutFile, declaration, preamble} from './phrases.js'
import {findComments, type Comment} from './scan.js'
import {join, rewrite, type Uncommented} from './text.js'

/** Lines between comments that are code, and no prose. */
const code =
  /[;{}]\s*$|^\s*(?:(?:import|package|use|export|const|let|var|func|fn|pub|def|class|function)\s|#[![a-z]|['"]use |<\?php)/m

/** The kinds of comment that stand in for a doc comment at the top level, the best first. */
const ranks = ['type', 'header', 'member', 'remark'] as const

/** The name of the type that is declared right after a comment. */
const typeName =
  /^\r?\n(?:[ \t]*[@#[].*\r?\n)*[\w ()]*?\b(?:class|struct|enum|interface|protocol|actor|trait|object|record|type) (\w+)/

/** A docstring's first line that is this long has been wrapped. */
const fullLine = 50

/** Take the comment that describes a source file: its first doc comment, or else its header. */
export function firstDocComment(
  source: string,
  language: Language
): Uncommented {
  const found: Partial<Record<(typeof ranks)[number], Uncommented>> = {}
  const name = language.fileName?.replaceAll(/\W/g, '')

  let inHeader = true
  let afterLicence = false
  let end = 0

  for (const comment of findComments(source, language)) {
    inHeader &&= isPreamble(source.slice(end, comment.start))
    end = comment.end
    if (
      comment.level === 'body' ||
      (!comment.doc && comment.level === 'member')
    )
      continue
    if (
      comment.level === 'member'
        ? found.member
        : !comment.doc && !inHeader && found.header
    )
      continue

    const {isLegal, lines} = describingLines(
      source,
      comment.lines,
      language,
      afterLicence
    )
    const joined = join(source, [
      (comment.doc ? language.docstrings : inHeader)
        ? summaryLineApart(source, lines)
        : lines
    ])
    const text = rewrite(joined, [
      ...(comment.escaped ? stringEscapes : []),
      ...(language.marks ?? [])
    ])
    const words = text.text.match(/\p{L}+/gu)?.length ?? 0
    afterLicence = isLegal && words === 0
    if (words === 0) continue

    // What a licence header says beside its notice is often about the whole project.
    const isDoc =
      comment.doc &&
      (!isLegal ||
        !inHeader ||
        Boolean(language.docstrings) ||
        /[@\\](?:file|brief|module|overview)/.test(
          source.slice(comment.start, end)
        ))
    // One or two words that stand apart are the title of a section of code.
    const isAbove = declaration.test(source.slice(end, end + 200))
    const isSentence =
      words > (isAbove ? 1 : 2) || /[.!?。]\s*$|\P{ASCII}/u.test(text.text)

    // A helper may stand before the type that the file is named for.
    const type =
      isDoc && comment.level === 'top' && name
        ? typeName.exec(source.slice(end, end + 400))?.[1]
        : undefined

    if (type && type.toLowerCase() !== name!.toLowerCase()) {
      found.type ??= text
      continue
    }

    if (found.type && !type) continue
    if (isDoc ? comment.level === 'top' : inHeader && aboutFile.test(text.text))
      return text
    if (isDoc) found.member ??= text
    else if (inHeader && isSentence) found.header ??= text
    else if (isSentence && isAbove) found.remark ??= text
  }

  return ranks.map((rank) => found[rank]).find(Boolean) ?? join(source, [])
}

/** Take the text of every comment, and any prose between them. */
export function allComments(source: string, language: Language): Uncommented {
  const groups: Range[][] = []
  let end = /^#!.*/.exec(source)?.[0].length ?? 0
  let afterLicence = false

  function takeProseBefore(next: Pick<Comment, 'start'>): void {
    const text = source.slice(end, next.start)
    if (
      /\S/.test(text) &&
      !code.test(text.slice(0, 2000)) &&
      !source.startsWith('#!')
    )
      groups.push([{start: end, end: next.start}])
  }

  for (const comment of findComments(source, language)) {
    const {isLegal, lines} = describingLines(
      source,
      comment.lines,
      language,
      afterLicence
    )
    takeProseBefore(comment)
    groups.push(lines)
    afterLicence = isLegal
    end = comment.end
  }

  if (end > 0) takeProseBefore({start: source.length})
  else groups.push(describingLines(source, linesOf(source), language).lines)
  return rewrite(join(source, groups), language.marks ?? [])
}

/** Keep what only looks like a tag, as in `Vec<u8>` and `reads <file>`: a real one is closed, or needs no closing. */
export function withLiteralBrackets(comments: Uncommented): Uncommented {
  const closed = new Set(
    Array.from(comments.text.matchAll(/<\/(\w+)\s*>/g), ([, name]) =>
      name!.toLowerCase()
    )
  )
  const escape: Rewrite = [
    /(?<!\\)<(?!(?:p|br|hr|li|dd|dt|td|th|tr|img|BR|HR|LI)\b|(?<!\w<)P>)(?=([A-Za-z][\w-]*)(?:[\s/][^<>]{0,200})?>)/g,
    ([, name]) => (closed.has(name!.toLowerCase()) ? '<' : '\\<')
  ]
  return rewrite(comments, [escape, [/(?<!\\)<(?=![A-Za-z[]|\?)/g, '\\<']])
}

function isPreamble(text: string): boolean {
  return (
    text.length < 20_000 &&
    text
      .split(/[\r\n]+/)
      .every((line) => line.trim() === '' || preamble.test(line))
  )
}

/** The first line of a docstring or a header stands alone, unless its sentence plainly goes on. */
function summaryLineApart(source: string, lines: Range[]): Range[] {
  const texts = lines
    .slice(0, 50)
    .map(({start, end}) => source.slice(start, Math.min(end, start + 300)))
  const index = texts.findIndex((text) => /\p{L}/u.test(text))
  const [first = '', second = ''] = texts.slice(index)
  const goesOn =
    /(?:[,\\]|\b(?:an?|the|of|to|in|for|and|or|with|from|by|as|on|at|into|that|which|using|is|are|its|each|all|any|given|between|than|via|when|if))\s*$/.test(
      first
    ) ||
    /^(?:[\p{Ll}(`:]|(\W)\1\1)/u.test(second) ||
    (first.length >= fullLine && !/[.!?:]\s*$/.test(first))
  const end = lines[index]?.end

  return goesOn || end === undefined
    ? lines
    : lines.toSpliced(index + 1, 0, {start: end, end})
}

function linesOf(source: string): Range[] {
  return Array.from(source.matchAll(/^.*$(?<!\r)/gm), ({0: line, index}) => ({
    start: index,
    end: index + line.length
  }))
}
