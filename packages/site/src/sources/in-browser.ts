import path from 'node:path'
import {ancestorsOf, isRepository, readIfThere} from '../files/index.js'
import {remembered} from './generators/generator.js'

/** Scripts that fetch Markdown and render it in the browser, by what their `index.html` has. */
const renderers = {
  docsify: /\$docsify\b|<script[^>]+docsify/i,
  Docute: /new Docute\b|<script[^>]+docute/i,
  Flatdoc: /Flatdoc\.run\b/,
  MDwiki: /This is MDwiki|mdwiki\.min/i,
  'zero-md': /<zero-md\b/
}

const frontMatterPlugin = /<script[^>]+front-?matter/i

/** Make a function that names the script which renders a folder's pages in the browser, and would show front matter as text. */
export function browserRendererFinder(): (
  folder: string
) => string | undefined {
  const own = remembered((folder) => {
    const html = readIfThere(path.join(folder, 'index.html'))
    return frontMatterPlugin.test(html)
      ? undefined
      : Object.entries(renderers).find(([, sign]) => sign.test(html))?.[0]
  })

  return remembered((folder) => {
    const above = ancestorsOf(path.resolve(folder))
    const top = above.findIndex(isRepository)
    return above
      .slice(0, top + 1 || undefined)
      .map(own)
      .find(Boolean)
  })
}
