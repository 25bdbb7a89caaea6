import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Block} from '../block.js'
import type {ReadContext} from '../builder.js'
import type {Settings} from '../options.js'
import {offsetsOf} from '../position.js'
import {plainText} from '../rich-text.js'

interface Removed {
  blocks: Block[]
  handleHeaders: Settings['handleHeaders']
}

/**
 * What the transformers took out of each file's tree.
 *
 * The topic still depends on it: a quote is a tagline only under a title,
 * and a comment ends the excerpt.
 */
const removedFrom = new WeakMap<VFile, Removed>()

/** Remember the headings of a document, before they are removed or folded. */
export function rememberHeadings(
  file: VFile,
  blocks: Iterable<Block>,
  {handleHeaders}: Settings
): void {
  const removed = memoryOf(file)
  removed.blocks = [
    ...removed.blocks.filter((block) => block.role !== 'heading'),
    ...[...blocks].filter((b) => b.role === 'heading' && offsetsOf(b.position))
  ]
  removed.handleHeaders = handleHeaders
}

/** Remember a comment, before it is removed. */
export function rememberComment(
  file: VFile,
  value: string,
  position: Position | undefined
): void {
  if (!offsetsOf(position)) return

  memoryOf(file).blocks.push({
    ...plainText(value.trim()),
    role: 'code',
    tight: false,
    before: '',
    position
  })
}

/** Gather what a reader needs to know about a file in a pipeline. */
export function contextOf(file: VFile, settings: Settings): ReadContext {
  const removed = removedFrom.get(file)
  const startOf = (block: Block) => block.position!.start.offset!

  return {
    settings: {
      ...settings,
      language: settings.language ?? matterLanguage(file),
      handleHeaders:
        settings.handleHeaders === false
          ? (removed?.handleHeaders ?? false)
          : settings.handleHeaders
    },
    source: String(file) || undefined,
    removed: removed?.blocks.toSorted((a, b) => startOf(a) - startOf(b))
  }
}

function matterLanguage(file: VFile): string | undefined {
  const {lang, language} = (file.data.matter ?? {}) as Record<string, unknown>
  return [lang, language].find((value) => typeof value === 'string')
}

function memoryOf(file: VFile): Removed {
  const removed = removedFrom.get(file) ?? {blocks: [], handleHeaders: false}
  removedFrom.set(file, removed)
  return removed
}
