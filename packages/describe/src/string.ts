import type {Language} from '@unified-topic/extract/comments/language'
import {readString} from '@unified-topic/extract/read'
import {search} from '@unified-topic/extract/search'
import type {Page} from '@unified-topic/core/page'
import type {Format} from '@unified-topic/core/prose'
import type {Readable} from './readable.js'

/** Make a page readable from its source. This module brings the parsers, so hosts load it with their first page. */
export function fromString(
  {data, source}: Pick<Page, 'source'> & {data?: unknown},
  format: Format,
  language?: Language
): Readable {
  const known = {language, matter: data}

  return {
    data,
    source: format === 'html' ? undefined : source,
    read: (settings) => readString(source, {...settings, format}, known).prose,
    search: (find, settings) =>
      search(find, source, {...settings, format}, known)
  }
}

/** Get the format of a file that a generator takes for Markdown. */
export function flavorOf(file: string): Format {
  return /\.mdx$/i.test(file) ? 'mdx' : 'markdown'
}
