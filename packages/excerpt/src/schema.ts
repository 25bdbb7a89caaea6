import {wordList} from '@unified-topic/core'
import {defaultSchema, type Schema} from 'hast-util-sanitize'

const {'*': anywhere = [], ...attributes} = defaultSchema.attributes ?? {}

const mathTags =
  wordList(`math semantics annotation mrow mi mn mo ms mtext mspace mfrac msqrt mroot mstyle mpadded mphantom
  menclose msub msup msubsup munder mover munderover mmultiscripts mprescripts mtable mtr mtd`)
const mathAttributes = wordList(
  'display displaystyle encoding mathvariant scriptlevel stretchy fence separator accent linethickness notation columnalign'
)
const playing = [
  'src',
  'controls',
  'loop',
  'muted',
  'playsInline',
  'poster',
  'preload'
]

/** The colours and weights that a highlighter sets, and nothing that could load or move anything. */
const colors =
  /^(?:\s*(?:color|background(?:-color)?|font-(?:style|weight)|text-decoration|overflow-x|tab-size|--[\w-]+)\s*:\s*(?:[#\w -]+|(?:rgba?|var)\([\w ,.%-]+\));?)+\s*$/
const highlighted: NonNullable<Schema['attributes']>[string] = [
  'className',
  'dataLanguage',
  'dataLang',
  ['style', colors]
]

/** GitHub's schema, with all else that is harmless. */
const excerpt: Schema = {
  ...defaultSchema,
  clobber: [],
  strip: [
    'script',
    'style',
    'svg',
    'iframe',
    'object',
    'select',
    'textarea',
    'canvas'
  ],
  protocols: {
    ...defaultSchema.protocols,
    href: [...(defaultSchema.protocols?.href ?? []), 'tel'],
    src: ['http', 'https', 'data'],
    poster: ['http', 'https', 'data']
  },
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    ...wordList(
      'abbr aside audio bdi caption cite col colgroup dfn figcaption figure mark small time track u video wbr'
    ),
    ...mathTags
  ],
  attributes: {
    ...attributes,
    ...Object.fromEntries(
      [...mathTags].map((name) => [name, [...mathAttributes]])
    ),
    ...Object.fromEntries(
      ['code', 'div', 'figure', 'pre', 'span'].map((name) => [
        name,
        highlighted
      ])
    ),
    img: [...(attributes.img ?? []), 'srcSet', 'sizes', 'loading', 'decoding'],
    source: ['src', 'srcSet', 'sizes', 'type'],
    track: ['src', 'kind', 'srcLang', 'default'],
    audio: playing,
    video: playing,
    // Many excerpts stand on one page, where their ids would clash.
    '*': anywhere.filter((name) => name !== 'id' && name !== 'name')
  }
}

/** For each half, what is safe to show; the rest keeps the ids of its headings and footnotes, which its links lead to. */
export const schemas: Record<'excerpt' | 'rest', Schema> = {
  excerpt,
  rest: {
    ...excerpt,
    attributes: {
      ...excerpt.attributes,
      ...Object.fromEntries(
        [1, 2, 3, 4, 5, 6].map((rank) => [`h${rank}`, ['id']])
      ),
      '*': [
        ...excerpt.attributes!['*']!,
        ['id', /^(?:user-content-|fn|footnote)/]
      ]
    }
  }
}
