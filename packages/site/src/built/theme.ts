import {isLastChange, timeIn} from './dates.js'
import {leavesOf, partsOf, type Part} from './outline.js'

/** A page's outline, without what it repeats of other pages. */
export interface Outlined {
  title: string
  outline: Part
  teasers: Set<Part>
}

interface Slot {
  /** How many pages have it, and how often in all. */
  pages: number
  parts: number
  /** How often it is named as that of readers' comments. */
  comments: number
  /** The characters in it: all, and those that are a page's own prose or code. */
  size: number
  own: number
  /** The own characters of the pages that have it. */
  ofPages: number
}

/** A text in the same place of this many pages, or of this share of those that have the place, is the theme's. */
const leastPages = 3
const leastShare = 0.25

/** The place that has this share of its pages' own text is their body. */
const bodyShare = 0.85

/** A place with less of its own than this is the theme's. */
const ownShare = 0.3

/** A text that is shorter, and ends in no stop, is a label. */
const longestLabel = 60
const longestStamp = 160
const stop = /\S\s+\S+\s+\S.*[.!?:]["”)]?$|[。！？]/

/** What the pages of a site show together: content differs from page to page, and the theme repeats. */
export class Theme {
  readonly #titles = new Map<number, Set<string> | string>()
  readonly #slots = new Map<number, Slot>()

  constructor(pages: Outlined[]) {
    for (const {outline, teasers, title} of pages) {
      const seen = new Set<number>()

      for (const part of partsOf(outline)) {
        const slot = this.#slotOf(part)
        slot.parts++
        if (part.hint === 'comments') slot.comments++
        if (!seen.has(part.slot)) slot.pages++
        seen.add(part.slot)
        if (part.parts || teasers.has(part)) continue
        // Pages of one title are versions of one page.
        const titles = this.#titles.get(placedHash(part)) ?? title
        // Most texts are on one page, and need no set.
        this.#titles.set(
          placedHash(part),
          titles === title
            ? title
            : (typeof titles === 'string' ? new Set([titles]) : titles).add(
                title
              )
        )
      }
    }

    for (const page of pages) {
      const sizes = this.#ownSizes(page)
      for (const [part, own] of sizes) {
        const slot = this.#slotOf(part)
        slot.size += part.size
        slot.own += own
      }

      for (const slot of new Set(
        [...sizes.keys()].map((part) => this.#slotOf(part))
      ))
        slot.ofPages += sizes.get(page.outline)!
    }
  }

  /** Tell whether many pages have a run of text in the same place. */
  repeats(part: Part): boolean {
    const titles = this.#titles.get(placedHash(part))
    const count = typeof titles === 'object' ? titles.size : 1
    return count >= leastPages && count >= leastShare * this.#slotOf(part).pages
  }

  /** Measure the prose and the code of a page that no other has. */
  ownSizeOf(page: Outlined): number {
    return this.#ownSizes(page).get(page.outline)!
  }

  /** Find the parts of a page that are the theme's; in doubt, a part is content. */
  partsIn(page: Outlined): Set<Part> {
    const sizes = this.#ownSizes(page)
    const way = this.#wayToBody(page.outline, sizes)
    const found = new Set<Part>()

    const visit = (part: Part, isInBody: boolean): void => {
      const isTheme = () =>
        isInBody
          ? this.#isAddedToBody(part, sizes, page)
          : this.#isAroundBody(part, sizes, page)
      if (!way.includes(part) && (this.#isComments(part) || isTheme()))
        found.add(part)
      else
        for (const each of part.parts ?? [])
          visit(each, isInBody || part === way.at(-1))
    }

    visit(page.outline, false)
    const leaves = leavesWithout(page.outline, found)
    const isOwn = (leaf: Part) => sizes.get(leaf)! > 0 && !this.#isStamp(leaf)
    const [first, last] = [leaves.findIndex(isOwn), leaves.findLastIndex(isOwn)]
    // A page with no prose of its own may still be all content.
    for (const [index, leaf] of first === -1 ? [] : leaves.entries())
      if (
        index < first || index > last
          ? this.#isAtEdge(leaf)
          : leaf.hint === 'related' && this.#isStamp(leaf)
      )
        found.add(leaf)
    return found
  }

  /** Before and after its text a theme puts trails, badges and buttons. */
  #isAtEdge(leaf: Part): boolean {
    if (this.#isStamp(leaf)) return true
    if (
      leaf.rank ||
      leaf.isPlain ||
      leaf.hasMedia ||
      leaf.hint === 'code' ||
      leaf.size > longestStamp
    )
      return false
    return (
      !this.#recurs(leaf) && this.#isThemesPlace(leaf) && this.repeats(leaf)
    )
  }

  /** A line on the licence, the next page or the last change, in a place that never has much of a page. */
  #isStamp(leaf: Part): boolean {
    const {ofPages, own, pages} = this.#slotOf(leaf)
    const isLikely =
      leaf.hint === 'related' ||
      (leaf.size < longestStamp && isLastChange(leaf.text))
    return isLikely && pages >= leastPages && own < (1 - bodyShare) * ofPages
  }

  /** In the body only a table of contents goes, or a box that is named as the theme's and has only links or repeated text. */
  #isAddedToBody(
    part: Part,
    sizes: Map<Part, number>,
    page: Outlined
  ): boolean {
    if (sizes.get(part)! > 0) return false
    const leaves = leavesOf(part)
    const isFiller = (leaf: Part) =>
      leaf.rank > 0 ||
      leaf.size < 25 ||
      page.teasers.has(leaf) ||
      this.repeats(leaf) ||
      leaf.linked + leaf.anchored > leaf.size / 2
    if (this.#recurs(part) || !leaves.every(isFiller)) return false

    if (part.hint !== 'theme' && part.hint !== 'comments')
      return (
        part.anchored > 0 &&
        leaves.length > 1 &&
        this.#isThemesPlace(part) &&
        leaves.every(({anchored, rank, size}) => rank > 0 || anchored === size)
      )
    return this.#slotOf(part).pages >= leastPages
      ? this.#isThemesPlace(part)
      : part.linked + part.anchored > 0 ||
          leaves.every(({text}) => timeIn(text))
  }

  #isAroundBody(part: Part, sizes: Map<Part, number>, page: Outlined): boolean {
    const leaves = leavesOf(part)
    const isCommon = this.#slotOf(part).pages >= leastPages
    if (sizes.get(part)! > 0)
      return part.hint === 'theme' && isCommon && this.#isThemesPlace(part)
    if (part.hint && part.hint !== 'code') return true
    if (leaves.every((leaf) => page.teasers.has(leaf) || this.repeats(leaf)))
      return this.#isThemesPlace(part) || !isCommon
    return (
      this.#isThemesPlace(part) && part.linked + part.anchored > part.size / 2
    )
  }

  /** One page may have a section on comments, but only a theme has a box for them on page after page. */
  #isComments(part: Part): boolean {
    const {comments, parts} = this.#slotOf(part)
    return (
      part.hint === 'comments' &&
      comments >= Math.max(leastPages, parts / 2) &&
      !this.#recurs(part)
    )
  }

  /** What a page has many times, as beside each entry of a reference, belongs to its entries. */
  #recurs(part: Part): boolean {
    const {pages, parts} = this.#slotOf(part)
    return parts > 2 * pages
  }

  #isThemesPlace(part: Part): boolean {
    const {own, pages, size} = this.#slotOf(part)
    return pages >= leastPages && own <= ownShare * size
  }

  /** Step down to the innermost place that pages have once, and that has nearly all their own text. */
  #wayToBody(part: Part, sizes: Map<Part, number>): Part[] {
    const next = part.parts?.find((each) => {
      const {ofPages, own, pages, parts} = this.#slotOf(each)
      const isUsual = pages >= leastPages || sizes.get(each)! > 0
      return (
        each.parts &&
        isUsual &&
        !this.#isComments(each) &&
        parts < 1.2 * pages &&
        own > bodyShare * ofPages &&
        sizes.get(each)! >= sizes.get(part)! / 4
      )
    })
    return [part, ...(next ? this.#wayToBody(next, sizes) : [])]
  }

  /** Measure the prose and the code in each part that no other page has. */
  #ownSizes({outline, teasers}: Outlined): Map<Part, number> {
    const sizes = new Map<Part, number>()

    const measure = (part: Part): number => {
      const size = part.parts
        ? part.parts.reduce((sum, each) => sum + measure(each), 0)
        : isProse(part) && !teasers.has(part) && !this.repeats(part)
          ? part.size - part.linked - part.anchored
          : 0
      sizes.set(part, size)
      return size
    }

    measure(outline)
    return sizes
  }

  #slotOf({slot}: Part): Slot {
    if (!this.#slots.has(slot))
      this.#slots.set(slot, {
        pages: 0,
        parts: 0,
        comments: 0,
        size: 0,
        own: 0,
        ofPages: 0
      })
    return this.#slots.get(slot)!
  }
}

/** Tell whether a run of text is a sentence or code, and no heading, label or row of links. */
export function isProse({
  anchored,
  hint,
  linked,
  rank,
  size,
  text
}: Part): boolean {
  if (hint === 'code') return size > 0
  return (
    !rank &&
    linked + anchored < 0.6 * size &&
    (size > longestLabel || stop.test(text))
  )
}

/** List the runs of text in a part that are not inside any of some parts. */
export function leavesWithout(part: Part, others: Set<Part>): Part[] {
  return partsOf(part, others).filter(({parts}) => !parts)
}

function placedHash({hash, slot}: Part): number {
  return (Math.imul(slot, 31) ^ hash) >> 1
}
