import {readString, search} from '@unified-topic/extract/internal'
import type {Format} from '@unified-topic/prose'
import type {Page} from './page.js'

/** Make a page of a string. This module brings the parsers, so hosts load it with their first page. */
export function textPage(text: string, format: Format, matter?: unknown): Page {
  return {
    read: (settings) => readString(text, {...settings, format}, {matter}).prose,
    search: (find, settings) =>
      search(find, text, {...settings, format}, {matter})
  }
}

/** Get the format of a file that a generator takes for Markdown. */
export function flavorOf(file: string): Format {
  return /\.mdx$/i.test(file) ? 'mdx' : 'markdown'
}
