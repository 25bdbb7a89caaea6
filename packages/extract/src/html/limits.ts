import {LimitError} from '@unified-topic/core'

/** More elements than this would not fit in memory. */
const maxElements = 1_500_000

/** The parser compares each attribute of a tag with all the others. */
const maxAttributes = 2000

/** What holds no tags, and a tag that is long. */
const longTag =
  /<(script|style|textarea)\b[^<>]{0,4000}>[^]*?(?:<\/\1|$)|<!--[^]*?(?:-->|$)|(<\/?[a-z][^<>]{4000}[^>]*)/gi

/** Refuse a page with more elements than any real one has. */
export function checkTags(source: string): void {
  if (source.length < 3 * maxElements) return
  const opening = /<[a-z!]/gi
  let count = 0

  while (opening.test(source)) {
    if (++count > maxElements)
      throw new LimitError(
        `Cannot read a page with more than the limit of ${maxElements} elements`
      )
  }
}

/** Refuse a tag with more attributes than any page has. */
export function checkAttributes(source: string): void {
  for (const [, , tag] of source.matchAll(longTag)) {
    const attributes = tag
      ?.replaceAll(/"[^"]*"?|'[^']*'?/g, ' ')
      .split(/[\s/]+/, maxAttributes + 2)
    if (attributes && attributes.length > maxAttributes + 1)
      throw new LimitError(
        `Cannot read a tag with more than the limit of ${maxAttributes} attributes`
      )
  }
}
