import {
  createDescribe,
  warnUnusedOptions,
  type Options,
  type Readable
} from '@unified-topic/describe'
import {hasDescription} from '@unified-topic/core/page'

/** Make the function that gives the description which a page lacks; `own` names the options that the host adds. */
export function createFill(
  options: Options | null | undefined,
  host: string,
  own?: readonly string[]
): (page: Readable) => string | undefined {
  const describe = createDescribe(options)
  warnUnusedOptions(options, `the plugin for ${host}`, own)
  return (page) =>
    hasDescription(page.data) ? undefined : describe(page)?.text || undefined
}
