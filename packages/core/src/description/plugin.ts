import {wantsNothing} from '../page/index.js'
import {
  checkTree,
  contextOf,
  findTopic,
  offerDescription,
  type Reader,
  type Syntax,
  type Transform
} from '../prose/index.js'
import type {Parent} from 'unist'
import type {} from 'vfile'
import {
  findDescription,
  sureOf,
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
export function descriptionTransformer<Tree extends Parent>(
  read: Reader<Tree>,
  settings: DescriptionSettings,
  syntax: Syntax
): Transform<Tree> {
  return (tree, file) => {
    checkTree(tree, file, syntax, 'Description')
    const context = contextOf(file, settings)
    const prose = read(tree, context)
    const best = wantsNothing(context.matter)
      ? undefined
      : findDescription(prose, context.settings)
    const found = sureOf(best, settings)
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
