import {wantsNothing} from '../page/index.js'
import {
  contextOf,
  offerDescription,
  type Reader,
  type Transform
} from '../prose/index.js'
import type {} from 'vfile'
import {findDescription, type DescriptionDetails} from './description.js'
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
    const prose = read(tree, context)
    const found = findDescription(prose, context.settings)
    // It takes the place of a topic in `meta.description`.
    if (settings.meta) offerDescription(file, prose, found?.text, true)
    if (!found) return
    file.data.description = found.text
    file.data.descriptionDetails = found.details
  }
}
