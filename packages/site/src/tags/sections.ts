import {groupBy} from '@unified-topic/core'
import {withoutLanguage} from '@unified-topic/core/languages'
import type {Member} from '../related/member.js'
import type {SitePage} from '../page.js'

/** Folders that say how a site is kept, and not what its pages are about. */
const plainFolder =
  /^(?:articles?|blogs?|book|content|contents|docs?|documentation|html|latest|main|markdown|misc|others?|pages?|posts?|public|site|source|src|stable|text|www|.?|.*\d.*)$/i

/** Sites in other scripts name their folders in English, and not their tags. */
const otherScript = /(?=\p{L})\P{sc=Latin}/u

/** A section on a greater share of the pages is the site itself. */
const widestShare = 0.6

/** List the names of the section and the folders that a page is in. */
export function sectionsOf({path, place, title}: SitePage): string[] {
  const folders = withoutLanguage(path)
    .replace(/\/_?index\.\w+$/, '')
    .split('/')
    .slice(0, -1)
  const names = folders.map((name) =>
    name.replace(/^[\d_.-]+/, '').replaceAll(/[_-]+/g, ' ')
  )
  return (place?.section && !place.isPost ? [place.section] : names).filter(
    (name) =>
      !plainFolder.test(name) &&
      otherScript.test(name) === otherScript.test(title)
  )
}

/** Make a function that gives the sections of a member that tell its site's pages apart, the outermost first. */
export function tellingSections(
  listed: Member[]
): (member: Member) => string[] {
  const uses = groupBy(
    listed.flatMap(({sections}) => [...new Set(sections)]),
    String
  )

  return ({sections}) =>
    [...new Set(sections)].filter((name) => {
      const {length} = uses.get(name) ?? []
      return length > 1 && length <= widestShare * listed.length
    })
}
