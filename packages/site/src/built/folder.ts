import fs from 'node:fs'
import path from 'node:path'
import {isFolder, readIfThere, webPagesIn} from '../files/index.js'
import {Sites} from '../sources/sites.js'
import {findFrontMatter} from '@unified-topic/core/page'

const usualNames = /^(?:_?site|_?build|dist|public|out|output|html|www)$/

/** List the pages of a folder if a generator has built it, whatever else lies there and whatever Git ignores. */
export function builtPagesIn(
  folder: string,
  onError: (file: string, error: unknown) => void
): string[] | undefined {
  if (!isFolder(folder)) return
  const absolute = path.resolve(folder)
  const site = new Sites([]).of(path.join(absolute, 'index.html'))
  const isSource = site?.sources.some(
    (source) =>
      `${absolute}${path.sep}`.startsWith(source + path.sep) ||
      source.startsWith(absolute + path.sep)
  )
  const isLikely =
    usualNames.test(path.basename(absolute)) ||
    fs.existsSync(path.join(folder, '.topic-postbuild.json')) ||
    (site && !isSource)
  if (!isLikely || site?.root === absolute) return

  const pages = webPagesIn(folder, (file, error) =>
    onError(path.join(folder, file), error)
  )
  const hasSources = fs
    .readdirSync(folder)
    .some(
      (name) =>
        name.endsWith('.md') && !pages.includes(name.replace(/md$/, 'html'))
    )
  const isBuilt =
    pages[0] &&
    (pages.includes('index.html') || !hasSources) &&
    !findFrontMatter(readIfThere(path.join(folder, pages[0])))
  return isBuilt ? pages.map((page) => path.join(folder, page)) : undefined
}
