import {parentsIn} from '@unified-topic/prose'
import type {Element, Root} from 'hast'
import {defaultSchema, sanitize, type Schema} from 'hast-util-sanitize'

const {'*': anywhere = [], ...attributes} = defaultSchema.attributes ?? {}
const unnamed = anywhere.filter((name) => name !== 'id' && name !== 'name')

/** GitHub's schema, with more elements that only format text. */
const base: Schema = {
  ...defaultSchema,
  clobber: [],
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    'abbr',
    'aside',
    'caption',
    'cite',
    'figcaption',
    'figure',
    'mark',
    'small',
    'time',
    'u'
  ]
}

const schemas: Record<'excerpt' | 'rest', Schema> = {
  // Many excerpts stand on one page, where their ids would clash.
  excerpt: {...base, attributes: {...attributes, '*': unnamed}},
  // These ids tie footnotes to their marks, and can clobber nothing.
  rest: {
    ...base,
    attributes: {...attributes, '*': [...unnamed, ['id', /^user-content-/]]}
  }
}

/** A base that is only a path is resolved against this origin, which is then taken off again. */
const noOrigin = 'https://origin.invalid'

/** Resolve the links of one half of a page, and sanitize it. */
export function clean(
  tree: Root,
  half: keyof typeof schemas,
  baseUrl: string | undefined
): Root {
  const result = sanitize(tree, schemas[half]) as Root
  if (baseUrl === undefined) return result
  const base = new URL(baseUrl, noOrigin)

  for (const parent of parentsIn(result)) {
    const {properties = {}} = parent as Partial<Element>

    for (const name of ['href', 'src', 'cite']) {
      const url = properties[name]
      if (
        typeof url !== 'string' ||
        URL.canParse(url) ||
        !URL.canParse(url, base) ||
        (half === 'rest' && url.startsWith('#'))
      )
        continue
      properties[name] = new URL(url, base).href.replace(noOrigin, '')
    }
  }

  return result
}
