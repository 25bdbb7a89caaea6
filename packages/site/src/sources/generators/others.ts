import path from 'node:path'
import {readIfThere} from '../../files/index.js'
import {fieldIn} from '@unified-topic/core/page'
import {
  firstIn,
  inherit,
  isFencedAtTop,
  isUnderscored,
  scriptExtensions,
  withExtensions,
  type Generator,
  type Site
} from './generator.js'

/** A generator whose pages are told by their folders alone. */
interface Layout extends Partial<Site> {
  name: string
  output: string
  /** The names of its configuration. */
  configs: string[]
  /** What that file says, where other generators have one of the same name. */
  says?: RegExp
  sources: string[]
  /** Where that file has the site's description, as its first group. */
  describes?: RegExp
}

const layouts: Layout[] = [
  {
    name: 'Astro',
    output: 'dist',
    configs: withExtensions(['astro.config'], scriptExtensions),
    sources: ['src/content', 'src/data', 'src/pages']
  },
  {
    name: 'Docusaurus',
    output: 'build',
    configs: withExtensions(['docusaurus.config'], scriptExtensions),
    sources: ['docs', 'blog', 'src/pages', 'versioned_docs', 'i18n']
  },
  {
    name: 'Eleventy',
    output: '_site',
    configs: withExtensions(['eleventy.config', '.eleventy'], scriptExtensions),
    sources: ['.'],
    isPage: (file) =>
      !/(?:^|\/)(?:\.|_(?:data|includes|layouts|site)\/)|^(?:README|CHANGELOG|LICENSE)\./.test(
        file
      )
  },
  // It has no front matter, and would show one as text.
  {name: 'mdBook', output: 'book', configs: ['book.toml'], sources: []},
  {
    name: 'Pelican',
    output: 'output',
    configs: ['pelicanconf.py'],
    sources: ['content'],
    isPage: (_, {matter}) => matter() !== undefined,
    fieldsOf: (_, own) =>
      inherit(own, {description: fieldIn(own, ['summary'])}),
    reads: ({start}) => start === 0
  },
  {
    name: 'Zola',
    output: 'public',
    unfollowed: 'use of `path`, `slug` and dates',
    configs: ['zola.toml', 'config.toml'],
    describes: /^description\s*=\s*"(.+)"/m,
    says: /^base_url\s*=/m,
    sources: ['content'],
    isPage: (_, {matter}) => matter() !== undefined,
    reads: ({kind}) => kind === 'fenced'
  }
]

/** The generators that need no more than a layout. */
export const others = layouts.map(
  ({configs, describes, says, sources, ...rest}): Generator =>
    (root) => {
      const file = firstIn(root, configs)
      if (!file || says?.test(readIfThere(file)) === false) return

      return {
        root,
        description: describes?.exec(readIfThere(file))?.[1],
        sources: sources.map((folder) => path.resolve(root, folder)),
        isPage: (file) => !isUnderscored(file),
        reads: isFencedAtTop,
        ...rest
      }
    }
)
