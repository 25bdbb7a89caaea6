import type {Element, Parents} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {attributeOf, named, rankOf, rawTextIn} from '../../built/elements.js'
import {indented} from './inline.js'
import type {Footnotes, Markdown, State} from './state.js'

const isNote = named('aside', 'div', 'li', 'p')
const markName = /footnote-?ref|noteref/i

/** Find the raised links of a page that lead to a note further down. */
export function footnotesIn(region: Element): Footnotes {
  const found: Footnotes = {marks: new Map(), notes: new Map()}
  const waiting = new Map<string, Element[]>()
  const labels = new Set<string>()

  function add(note: Element, marks: Element[]): void {
    const shown = bare(marks[0]!)
    const label =
      /^\w+$/.test(shown) && !labels.has(shown)
        ? shown
        : `note-${labels.size + 1}`
    labels.add(label)
    found.notes.set(note, label)
    for (const mark of marks) found.marks.set(mark, `[^${label}]`)
    for (const back of findAll(note, (each) => isWayBack(each, shown)))
      found.marks.set(back, '')
  }

  function visit(parent: Parents, block: Element | undefined): void {
    for (const child of parent.children) {
      if (child.type !== 'element') continue
      const {href, id, name} = child.properties
      const note = isNote(child)
        ? child
        : rankOf(child) || child.tagName === 'dt'
          ? undefined
          : block
      const marks = waiting.size > 0 && waiting.get(`#${String(id ?? name)}`)

      if (marks) {
        waiting.delete(`#${String(id ?? name)}`)
        const opens =
          note === child ||
          (note &&
            rawTextIn(note).trimStart().startsWith(rawTextIn(child).trim()))
        if (
          note &&
          opens &&
          !found.notes.has(note) &&
          !findAll(note, rankOf)[0]
        )
          add(note, marks)
      } else if (
        typeof href === 'string' &&
        href.startsWith('#') &&
        isMark(child, parent)
      ) {
        waiting.set(href, [
          ...(waiting.get(href) ?? []),
          isRaised(parent, child) ? parent : child
        ])
      }

      visit(child, note)
    }
  }

  visit(region, undefined)
  return found
}

/** Write a note, or the mark of one. */
export function footnote(element: Element, state: State): Markdown | undefined {
  const label = state.footnotes.notes.get(element)
  if (!label) return state.footnotes.marks.get(element)
  return [
    indented(
      state.blocks(element.children).join('\n\n'),
      `[^${label}]: `,
      '    '
    )
  ]
}

function isMark(link: Element, parent: Parents): boolean {
  const {className, dataFootnoteRef, role} = link.properties
  const isMarked =
    dataFootnoteRef !== undefined ||
    markName.test(`${String(className)} ${String(role)}`)
  return (
    (isMarked ||
      isRaised(parent, link) ||
      findAll(link, named('sup')).length > 0) &&
    bare(link).length < 20
  )
}

function isRaised(parent: Parents, link: Element): parent is Element {
  return (
    parent.type === 'element' &&
    parent.tagName === 'sup' &&
    bare(parent) === bare(link)
  )
}

/** A note repeats its mark, or has an arrow, as a link to the text. */
function isWayBack(element: Element, shown: string): boolean {
  const [link] =
    element.tagName === 'a'
      ? [element]
      : /^(?:span|sup)$/.test(element.tagName)
        ? findAll(element, named('a'))
        : []
  return (
    Boolean(attributeOf(link, 'href')?.startsWith('#')) &&
    (bare(element) === shown || /^(?:[↩↑⤴^]|return$|$)/.test(bare(element)))
  )
}

function bare(element: Element): string {
  return rawTextIn(element).replaceAll(/[\s[\]()]/g, '')
}
