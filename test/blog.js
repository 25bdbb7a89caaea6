import fs from 'node:fs'
import {selectAll} from 'hast-util-select'
import {toText} from 'hast-util-to-text'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect} from 'vitest'
import {read} from './run.js'
import {metaIn} from './site.js'

/** The description that each of the shared posts must get. */
export const posts = {
  bread: 'The author wrote this.',
  gauges:
    'A "tide gauge" records the height of the sea in a harbour, every six minutes.',
  moon: 'The moon pulls the sea, and so it makes the tide in every harbour.',
  tables:
    'Tide tables give the height of the sea in a harbour for each day of the year.',
  video: undefined
}

export const siteDefault = 'The default of the site.'

/** Read the description of each post, with the quotes that a generator has curled made straight. */
export function postsIn(fileOf, selector) {
  return Object.fromEntries(
    Object.keys(posts).map((name) => [
      name,
      metaIn(read(fileOf(name)), selector)?.replaceAll(/[“”]/g, '"')
    ])
  )
}

/** Read the text of each element that a selector finds in a built page. */
export function textsIn(file, selector) {
  return selectAll(selector, unified().use(rehypeParse).parse(read(file))).map(
    (node) => toText(node)
  )
}

/** The post on tide tables has no tags, and two posts that are like it. */
export function expectRelated(file) {
  expect(textsIn(file, 'nav a')).toEqual(['Tide gauges', 'The moon'])
  expect(textsIn(file, 'footer')).toEqual(['sea'])
}

/** Every address in an llms.txt must be a page that was built. */
export function expectLlmsTxt(file, built) {
  const text = read(file)
  const paths = Array.from(
    text.matchAll(/\]\(https:\/\/example\.com(.*?)\)/g),
    ([, path]) => decodeURI(path).replace(/\/$/, '/index.html')
  )

  expect(text).toMatch(/^# .+\n\n> .+\n\n## /)
  expect(text).toMatch(
    new RegExp(`^- \\[The moon\\]\\(.+\\): ${posts.moon}$`, 'm')
  )
  expect(paths.length).toBeGreaterThanOrEqual(Object.keys(posts).length)
  expect(paths.filter((path) => !fs.existsSync(built + path))).toEqual([])
}

/** A post whose excerpt has relative addresses. */
export const linking =
  '---\ntitle: Links\n---\n\nSee [the moon](../moon/), [the end](#end) and ![a cover](./cover.svg) ![a logo](/logo.svg).\n'

/** Every link and picture in a list of excerpts must lead to a file that was built. */
export function expectWorkingExcerpts(built, list, expected) {
  const urls = selectAll(
    'article a, article img',
    unified().use(rehypeParse).parse(read(built, list))
  ).map(({properties}) => properties.href ?? properties.src)
  const fileOf = (url) =>
    built +
    new URL(url, `https://example.com/${list}`).pathname.replace(
      /\/$/,
      '/index.html'
    )

  expect(urls).toEqual(expect.arrayContaining(expected))
  expect(urls.filter((url) => !fs.existsSync(fileOf(url)))).toEqual([])
}
