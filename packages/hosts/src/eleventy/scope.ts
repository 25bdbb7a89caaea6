import fs from 'node:fs'
import {wantsNothing} from '@unified-topic/core/page'

/** What Eleventy knows of a template. */
export interface PageInfo {
  url?: string | false
  inputPath?: string | undefined
  rawInput?: unknown
}

/** The data of a page. */
export type Data = Record<string, unknown> & {page?: PageInfo}

/** The part of a collection's item that is used. */
export interface Item {
  data: Data
  page: PageInfo
  content?: string
}

/** How each template engine shows a filter the data of its page. */
export interface Scope {
  ctx?: Data
  context?: {environments?: Data}
  page?: PageInfo
}

/** Get the data of the page that is being rendered. */
export function dataIn(scope: Scope | undefined): Data | undefined {
  return scope?.ctx ?? scope?.context?.environments
}

/** Get all the pages of the site. */
export function itemsIn(scope: Scope | undefined): Item[] {
  return (dataIn(scope)?.collections as {all?: Item[]} | undefined)?.all ?? []
}

/** Get the data that goes with some content, which on a list of posts is another page's. */
export function matterOf(
  content: unknown,
  scope: Scope | undefined
): Data | undefined {
  const data = dataIn(scope)
  const text = textOf(content)
  if (String(data?.content) === text) return data

  const items = Object.values(data?.collections ?? {})
    .filter(Array.isArray)
    .flat() as Item[]
  const owners = items.filter((item) => contentOf(item) === text)
  return (owners.find((item) => wantsNothing(item.data)) ?? owners[0])?.data
}

/** Eleventy throws for a page that it has not rendered yet. */
export function contentOf(item: Item): string | undefined {
  try {
    return item.content
  } catch {
    return undefined
  }
}

/** Get the text of a filter's input; Nunjucks wraps a string that is marked safe. */
export function textOf(content: unknown): string {
  return String((content as string | undefined) ?? '')
}

/** Get the text of a template, which Eleventy 2 does not keep. */
export function sourceOf({inputPath = '', rawInput}: PageInfo): string {
  if (rawInput !== undefined)
    return typeof rawInput === 'string' ? rawInput : ''
  return !/\.[cm]?js$/.test(inputPath) && fs.existsSync(inputPath)
    ? fs.readFileSync(inputPath, 'utf8')
    : ''
}
