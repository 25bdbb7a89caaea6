import {apiPages} from './api-pages.js'
import {attributeLists} from './attribute-lists.js'
import {colonFences} from './colon-fences.js'
import {criticMarkup} from './critic-markup.js'
import {docsify} from './docsify.js'
import {emoji} from './emoji.js'
import type {Dialect} from './engine/dialect.js'
import {erb} from './erb.js'
import {franklin} from './franklin.js'
import {gfm} from './gfm.js'
import {hugo} from './hugo.js'
import {iconFonts} from './icon-fonts.js'
import {jsdoc} from './jsdoc.js'
import {kramdown} from './kramdown.js'
import {leanpub} from './leanpub.js'
import {liquid} from './liquid.js'
import {markdoc} from './markdoc.js'
import {mdc} from './mdc.js'
import {mdn} from './mdn.js'
import {mdx} from './mdx.js'
import {mkdocs} from './mkdocs.js'
import {mkdocstrings} from './mkdocstrings.js'
import {mustache} from './mustache.js'
import {myst} from './myst.js'
import {obsidian} from './obsidian.js'
import {pandoc} from './pandoc.js'
import {rMarkdown} from './r-markdown.js'
import {references} from './references.js'
import {rest} from './rest.js'
import {templateLinks} from './template-links.js'
import {tex} from './tex.js'
import {unparsedMarkdown} from './unparsed-markdown.js'
import {wordProcessors} from './word-processors.js'
import {wordpress} from './wordpress.js'
import {zola} from './zola.js'

/** The dialects, by name; each one's `stage` says when it is applied. */
export const dialects: Dialect[] = [
  apiPages,
  attributeLists,
  colonFences,
  criticMarkup,
  docsify,
  emoji,
  erb,
  franklin,
  gfm,
  hugo,
  iconFonts,
  jsdoc,
  kramdown,
  leanpub,
  liquid,
  markdoc,
  mdc,
  mdn,
  mdx,
  mkdocs,
  mkdocstrings,
  mustache,
  myst,
  obsidian,
  pandoc,
  rMarkdown,
  references,
  rest,
  templateLinks,
  tex,
  unparsedMarkdown,
  wordProcessors,
  wordpress,
  zola
]
