import {languageIn, skim} from '../../page/index.js'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Block} from '../blocks/block.js'
import type {ReadContext, Removed} from '../blocks/builder.js'
import {offsetsOf, originOf} from '../blocks/position.js'
import type {Settings} from '../options.js'

interface Memory {
  headings: Removed[]
  comments: Removed[]
  handleHeaders: Settings['handleHeaders']
  skimmed?: unknown
}

/**
 * What the transformers took out of each file's tree.
 *
 * The topic still depends on it: a quote is a tagline only under a title,
 * and a comment ends the excerpt.
 */
const memories = new WeakMap<VFile, Memory>()

/** Remember the headings of a document, before they are removed or folded. */
export function rememberHeadings(
  file: VFile,
  blocks: Iterable<Block>,
  {handleHeaders}: Settings
): void {
  const headings = [...blocks].flatMap((heading) => {
    const range =
      heading.role === 'heading' &&
      (originOf(heading) ?? heading.marks[0]?.origin)
    return range ? {...range, heading} : []
  })

  Object.assign(memoryOf(file), {headings, handleHeaders})
}

/** Remember a comment, before it is removed. */
export function rememberComment(
  file: VFile,
  value: string,
  position: Position | undefined
): void {
  const range = offsetsOf(position)
  if (range) memoryOf(file).comments.push({...range, comment: value})
}

/** Gather what a reader needs to know about a file in a pipeline. */
export function contextOf(file: VFile, settings: Settings): ReadContext {
  const {comments, handleHeaders, headings} = memoryOf(file)

  return {
    settings: {
      ...settings,
      language: settings.language ?? languageIn(file.data.matter),
      handleHeaders:
        settings.handleHeaders === false
          ? handleHeaders
          : settings.handleHeaders
    },
    source: String(file) || undefined,
    matter: matterOf(file),
    removed: [...headings, ...comments].sort((a, b) => a.start - b.start)
  }
}

/** Get a file's front matter, whether or not vfile-matter ran. */
export function matterOf(file: VFile): unknown {
  return file.data.matter ?? (memoryOf(file).skimmed ??= skim(String(file)))
}

function memoryOf(file: VFile): Memory {
  const memory = memories.get(file) ?? {
    headings: [],
    comments: [],
    handleHeaders: false
  }
  memories.set(file, memory)
  return memory
}
