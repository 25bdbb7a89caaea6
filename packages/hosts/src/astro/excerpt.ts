import {asFolder, resolveAddress} from '@unified-topic/core'
import type {ExcerptOptions} from '@unified-topic/excerpt'

/** The options of the excerpts of a collection. */
export interface CollectionExcerptOptions extends Omit<
  ExcerptOptions,
  'baseUrl'
> {
  /** The address under which each entry lies by its id, or a function that gives an entry's own (default: none). */
  baseUrl?:
    | string
    | ((entry: {id: string; data: Record<string, unknown>}) => string)
    | null
    | undefined
}

/** Make the function that gives the public address of a link or picture in an entry, if it has one. */
export function addressesIn(
  entry: {id: string; data: Record<string, unknown>},
  baseUrl: CollectionExcerptOptions['baseUrl'],
  isFile: boolean
): NonNullable<ExcerptOptions['resolveUrl']> {
  const own =
    typeof baseUrl === 'function'
      ? baseUrl(entry)
      : baseUrl && `${asFolder(baseUrl)}${entry.id}/`

  return (url, kind) => {
    // A picture beside its entry gets an address only when Astro renders that.
    if (!url.startsWith('/') && (!own || (kind === 'picture' && isFile))) return
    return resolveAddress(url, own || '/')
  }
}
