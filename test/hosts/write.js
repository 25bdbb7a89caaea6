import fs from 'node:fs'
import path from 'node:path'
import {select} from 'hast-util-select'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {sentence, trapSites} from '../../fixtures/trap-sites.js'
import {read, succeed, topic, writeFiles} from '../run.js'
import {metaIn} from '../site.js'

/** The description that a theme which does not escape must get. */
export const safe =
  'The “tide” tool writes a ‹b› tag for each high water of the day.'
const html = unified().use(rehypeParse).use(rehypeStringify)

/** Read what a reader gets at each URL, apart from the description. */
function snapshot(folder) {
  const pages = {}
  const descriptions = []

  for (const name of fs.readdirSync(folder, {recursive: true}).sort()) {
    if (name.endsWith('.md')) pages[name] = read(folder, name)
    if (!name.endsWith('.html')) continue
    const text = read(folder, name)
    const tree = html.parse(text)
    // VitePress puts digests of the pages into its scripts.
    pages[name] = ['title', 'body'].map((selector) =>
      html
        .stringify(select(selector, tree) ?? {type: 'root', children: []})
        .replaceAll(/<script>.*<\/script>/g, '')
    )
    descriptions.push(metaIn(text))
  }

  return {pages, descriptions}
}

/** Test that a generator builds the same site after `--write`, but for descriptions. */
export function testWrite(
  name,
  setUp,
  argsFor,
  {description = sentence, drafts = 0} = {}
) {
  test('--write changes nothing but descriptions', () => {
    const options = setUp()
    const {cwd} = options
    const {pages, others} = trapSites[name]
    writeFiles(cwd, {...pages, ...others, '.git/HEAD': ''})

    const build = (folder) => {
      succeed(name, argsFor(path.join(cwd, folder)), options)
      return snapshot(path.join(cwd, folder))
    }

    const before = build('.before')
    expect(topic(['--write', '.'], {cwd}).status).toBe(0)
    const after = build('.after')

    expect(after.pages).toEqual(before.pages)
    expect(
      after.descriptions.filter(
        (text, index) => text !== before.descriptions[index]
      )
    ).toEqual(Array(Object.keys(pages).length - drafts).fill(description))
  })
}
