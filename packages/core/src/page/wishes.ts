import {oneLine} from '../index.js'
import {fieldOf} from './fields.js'
import {blurbOf, ownDescription, wantsNothing} from './meaning.js'
import {descriptionInMarkdown} from './meta-tags.js'

/** What a page says of its own description: its author's text, how one is to be taken, or that it wants none. */
export type Wish = {own: string} | 'first' | 'none' | 'summary'

const markup = /[\n*`<]|\]\(|\{[{%]/

/** Get a page's wish, which goes before any option. */
export function wishOf(
  data: unknown,
  source: string | undefined,
  maxChars: number
): Wish | undefined {
  const own = ownDescription(data) ?? descriptionInMarkdown(source ?? '')
  if (own) return {own}
  if (wantsNothing(data)) return 'none'

  const method = fieldOf(data, 'topic')
  if (method === 'first' || method === 'summary') return method
  const blurb = blurbOf(data)?.trim()
  return blurb && blurb.length <= maxChars && !markup.test(blurb)
    ? {own: oneLine(blurb)}
    : undefined
}
