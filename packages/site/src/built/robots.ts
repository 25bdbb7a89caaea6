import path from 'node:path'
import {readIfThere} from '../files/index.js'
import robotsParser from 'robots-parser'

const origin = 'https://site.invalid'

/** Make a test of whether a site's robots.txt keeps all crawlers from an address. */
export function disallowedIn(folder: string): (url: string) => boolean {
  // The package's types describe a default export that it does not have.
  const parse = robotsParser as unknown as typeof robotsParser.default
  const robots = parse(
    `${origin}/robots.txt`,
    readIfThere(path.join(folder, 'robots.txt'))
  )
  return (url) =>
    robots.isDisallowed(origin + new URL(url, origin).pathname, '*') === true
}
