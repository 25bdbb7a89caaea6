import {apiPages} from './api-pages.js'
import {attributeLists} from './attribute-lists.js'
import {colonFences} from './colon-fences.js'
import {criticMarkup} from './critic-markup.js'
import {docsify} from './docsify.js'
import {emoji} from './emoji.js'
import type {Dialect} from './engine/dialect.js'
import {erb} from './erb.js'
import {gfm} from './gfm.js'
import {hugo} from './hugo.js'
import {iconFonts} from './icon-fonts.js'
import {jsdoc} from './jsdoc.js'
import {kramdown} from './kramdown.js'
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

/** The dialects, in the order that they are applied: one whose syntax may hold another's comes first. */
export const dialects: Dialect[] = [
  unparsedMarkdown,
  templateLinks,
  markdoc,
  liquid,
  hugo,
  mdn,
  mustache,
  erb,
  jsdoc,
  criticMarkup,
  myst,
  rMarkdown,
  tex,
  mdc,
  docsify,
  attributeLists,
  mdx,
  mkdocstrings,
  colonFences,
  mkdocs,
  obsidian,
  gfm,
  kramdown,
  pandoc,
  wordpress,
  references,
  emoji,
  rest,
  wordProcessors,
  apiPages,
  iconFonts
]
