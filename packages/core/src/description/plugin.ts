import {wantsNothing} from '../page/index.js'
import {
  contextOf,
  findTopic,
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
    const prose = read(tree, context)
    const found = wantsNothing(context.matter)
      ? undefined
      : findDescription(prose, context.settings)
    const first = () => {
      const topic = findTopic(read(tree, context), {
        ...context.settings,
        minChars: 0
      })
      return topic?.unresolved ? undefined : topic?.text
    }

    if (settings.meta)
      offerDescription(file, prose, {sentence: () => found?.text, first})
    if (!found) return
    file.data.description = found.text
    file.data.descriptionDetails = found.details
  }
}
