import {cached} from '../../../common/cache.js'
import {dialects} from '../index.js'
import type {ElementKind} from './dialect.js'

export type {ElementKind} from './dialect.js'

const kinds: ElementKind[] = [
  'hidden',
  'title',
  'lead',
  'caption',
  'label',
  'listItem',
  'aside'
]

const footnote = new RegExp(
  `^#(?:${dialects.flatMap(({footnotes}) => footnotes ?? []).join('|')})`
)

/** Find what a class says that its element is, in any dialect. */
export const dialectKind = lookUpIn('classes')

/** Find what a component is by its name, in any dialect. */
export const componentKind = lookUpIn('components')

/** Tell whether an address leads to a footnote or a reviewer's comment. */
export function isDialectFootnote(href: string): boolean {
  return footnote.test(href)
}

function lookUpIn(
  field: 'classes' | 'components'
): (name: string) => ElementKind | undefined {
  const sources = kinds.map(
    (kind) =>
      dialects.flatMap((dialect) => dialect[field]?.[kind] ?? []).join('|') ||
      '(?!)'
  )
  const pattern = new RegExp(
    `^(?:${sources.map((source) => `(${source})`).join('|')})$`
  )

  return cached((name) => {
    const groups = pattern.exec(name)?.slice(1)
    return groups && kinds[groups.findIndex(Boolean)]
  }, 5000)
}
