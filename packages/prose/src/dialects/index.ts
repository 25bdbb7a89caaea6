import {attributeLists} from './attribute-lists.js'
import {colonFences} from './colon-fences.js'
import {emoji} from './emoji.js'
import type {Dialect} from './engine/dialect.js'
import {gfm} from './gfm.js'
import {hugo} from './hugo.js'
import {jsdoc} from './jsdoc.js'
import {kramdown} from './kramdown.js'
import {liquid} from './liquid.js'
import {mdx} from './mdx.js'
import {mkdocs} from './mkdocs.js'
import {mustache} from './mustache.js'
import {obsidian} from './obsidian.js'
import {references} from './references.js'
import {rest} from './rest.js'
import {templateLinks} from './template-links.js'
import {tex} from './tex.js'

/** The dialects, in the order that they are applied: one whose syntax may hold another's comes first. */
export const dialects: Dialect[] = [
  templateLinks,
  liquid,
  hugo,
  mustache,
  jsdoc,
  attributeLists,
  mdx,
  colonFences,
  mkdocs,
  tex,
  obsidian,
  gfm,
  kramdown,
  references,
  emoji,
  rest
]
