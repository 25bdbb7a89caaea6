import {skim} from '../../page/index.js'
import type {Prose} from './block.js'

/** Get the front matter of a document; where no host has parsed it, it is skimmed once. */
export function fieldsOf(prose: Prose): unknown {
  return (prose.matter ??= skim(prose.source ?? ''))
}
