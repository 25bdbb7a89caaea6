import {groupBy} from '@unified-topic/core'
import {foldCase} from '@unified-topic/core/languages'

/** The tags of a site, by what tells them apart. */
export class TagSpellings {
  /** For each key, its spellings with the commonest first, and how many pages have it. */
  readonly #byKey = new Map<string, {names: string[]; count: number}>()

  constructor(lists: string[][]) {
    for (const [key, all] of groupBy(lists.flat().sort(), tagKey)) {
      const names = [...groupBy(all, String).values()]
        .sort((a, b) => b.length - a.length)
        .map(([name]) => name!)
      this.#byKey.set(key, {names, count: all.length})
    }
  }

  get isEmpty(): boolean {
    return this.#byKey.size === 0
  }

  /** The sets of spellings that are one tag. */
  get similar(): string[][] {
    return [...this.#byKey.values()]
      .map(({names}) => names)
      .filter((names) => names.length > 1)
  }

  /** The tags of one page alone. */
  get single(): string[] {
    return [...this.#byKey.values()]
      .filter(({count}) => count === 1)
      .map(({names}) => names[0]!)
  }

  /** The keys of all tags. */
  keys(): string[] {
    return [...this.#byKey.keys()]
  }

  /** Get the commonest spelling of a key. */
  nameOf(key: string): string {
    return this.#byKey.get(key)!.names[0]!
  }
}

/** Get what `a11y-tools` and `A11y Tool` have in common, but `C` and `C++` do not. */
export function tagKey(tag: string): string {
  return (
    singularOf(foldCase(tag.normalize()).replaceAll(/(?<=\S)[\s_./-]+/g, '')) ||
    tag
  )
}

/** Take off the ending of a plural, and no more: a stemmer makes one word of `Posit` and `position`. */
export function singularOf(word: string): string {
  return word.endsWith('s')
    ? word
        .replace(/(?<=[a-z]{3})ies$/, 'y')
        .replace(/(?<=[a-z\d]{2}[a-rt-z])(?<!new|http|canva|window)s$/, '')
    : word
}
