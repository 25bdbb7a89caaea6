import fs from 'node:fs'
import path from 'node:path'
import {gunzipSync} from 'node:zlib'
import {messageOf} from '@unified-topic/core'

/** The limit of the sitemap protocol. */
const maxSize = 50 * 2 ** 20

/** List the addresses in a site's sitemaps, and in those that an index names; each file is read once. */
export function sitemapIn(
  folder: string,
  warn: (message: string) => void
): string[] {
  const names = new Set(
    fs
      .readdirSync(folder)
      .filter((name) => /^sitemap.*\.xml(?:\.gz)?$/.test(name))
  )
  const missing: string[] = []
  const urls = new Set<string>()

  for (const name of names) {
    const xml = read(name)
    const isIndex = xml.includes('<sitemapindex')

    for (const url of new Set(locationsIn(xml))) {
      const inner = isIndex ? fileAt(folder, url) : undefined
      if (!isIndex) urls.add(url)
      else if (inner === name) warn(`The sitemap \`${name}\` names itself`)
      else if (inner) names.add(inner)
      else missing.push(url)
    }
  }

  if (missing[0])
    warn(
      `A sitemap names \`${missing[0].slice(0, 200)}\`${missing[1] ? ` and ${missing.length - 1} more` : ''}, not in the folder`
    )
  return [...urls]

  function read(name: string): string {
    try {
      const file = path.join(folder, name)
      const stats = fs.lstatSync(file)
      if (!stats.isFile()) return ''
      if (stats.size > maxSize) throw new Error('it is over the limit of 50 MB')
      const bytes = fs.readFileSync(file)
      return String(
        name.endsWith('.gz')
          ? gunzipSync(bytes, {maxOutputLength: maxSize})
          : bytes
      )
    } catch (error) {
      warn(`Cannot read the sitemap \`${name}\`: ${messageOf(error)}`)
      return ''
    }
  }
}

function* locationsIn(xml: string): Generator<string> {
  for (const [, url] of xml.matchAll(/<loc>\s*(?:<!\[CDATA\[)?([^<\s\]]+)/g))
    yield url!.replaceAll('&apos;', "'").replaceAll('&amp;', '&')
}

/** Where the site's base ends in an address is not known yet, so each end of it is tried. */
function fileAt(folder: string, url: string): string | undefined {
  return url
    .split('/')
    .slice(-10)
    .map((_, index, parts) => parts.slice(index).join('/'))
    .find(
      (name) =>
        name && !name.includes('..') && fs.existsSync(path.join(folder, name))
    )
}
