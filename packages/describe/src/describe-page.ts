import {aString} from '@unified-topic/core'
import {readPage} from '@unified-topic/core/page/read'
import {warnUnusedOptions, type Options} from './options.js'
import {createDescribe} from './policy.js'
import type {PageDescription} from './result.js'
import {fromString} from './string.js'

/** Get the description of a page from its source, or nothing for a page that wants none or has no prose. */
export function describePage(
  text: string,
  options?: Options | null
): PageDescription | undefined {
  aString(text, 'text')
  const describe = createDescribe(options)
  warnUnusedOptions(options, '`describePage`', ['format'])

  const page = readPage(text)
  const found = describe(fromString(page, options?.format ?? 'auto'))
  if (!found?.text) return
  return page.problem ? {...found, warning: page.problem} : found
}
