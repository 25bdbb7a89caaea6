import {wantsNothing} from '@unified-topic/page'
import {
  contextOf,
  offerDescription,
  type Reader,
  type Transform
} from '@unified-topic/prose'
import type {VFile} from 'vfile'
import {
  findDescription,
  type Description,
  type DescriptionDetails
} from './description.js'
import type {DescriptionSettings} from './options.js'

declare module 'vfile' {
  interface DataMap {
    /** The one or two sentences that best say what the page is about; unset where there is no prose. */
    description: string
    descriptionDetails: DescriptionDetails
  }
}

/** Make the transformer that puts the description on the file. */
export function descriptionTransformer<Tree>(
  read: Reader<Tree>,
  settings: DescriptionSettings
): Transform<Tree> {
  return (tree, file) => {
    const context = contextOf(file, settings)
    if (wantsNothing(context.matter)) return
    attachDescription(
      file,
      findDescription(read(tree, context), context.settings),
      settings.meta
    )
  }
}

/** Put a description on a file, where it takes the place of a topic in `meta.description`. */
function attachDescription(
  file: VFile,
  description: Description | undefined,
  meta: boolean
): void {
  if (meta) offerDescription(file, description?.text, true)
  if (!description) return
  const {details, text} = description
  file.data.description = text
  file.data.descriptionDetails = details
}
