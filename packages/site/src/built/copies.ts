import {groupBy, primaryLanguage} from '@unified-topic/core'
import {guessLanguage, withoutLanguage} from '@unified-topic/core/languages'
import {pageKey} from './addresses.js'
import type {BuiltPage} from './page.js'
import {isProse, leavesWithout} from './theme.js'

/** A folder that may hold one version of some docs. */
const versionFolder =
  /(?<=^|\/)(v?\d+(?:\.(?:\d+|x))+[\w.-]*|v\d+|current|dev|devel|latest|legacy|main|master|next|nightly|stable|unstable)\//i

/** The names of the version that readers should get, the best first; no name at all is best. */
const currentNames = ['', 'stable', 'current', 'latest']

/** Mark the pages of every version but the current one. */
export function markOldVersions(pages: BuiltPage[]): void {
  const placed = pages.map((page) => {
    const match = versionFolder.exec(page.path)
    return {
      page,
      above: match ? page.path.slice(0, match.index) : undefined,
      version: match?.[1] ?? '',
      key: `${pageKey(page.path.replace(versionFolder, ''))} ${page.title}`
    }
  })
  const byKey = groupBy(placed, ({key}) => key)

  for (const [above, same] of groupBy(placed, (each) => each.above)) {
    if (above === undefined) continue
    // Versions have pages of the same path and title; notes on releases do not.
    const twinsOf = ({key, page}: (typeof placed)[number]) =>
      byKey.get(key)!.filter((each) => each.page !== page)
    const versions = [...groupBy(same, ({version}) => version)].filter(
      ([, all]) =>
        all.filter((each) => twinsOf(each).length > 0).length >= all.length / 4
    )
    const hasBare = same.some((each) =>
      twinsOf(each).some(({version}) => version === '')
    )
    const [current] = [
      ...versions.map(([name]) => name),
      ...(hasBare ? [''] : [])
    ].sort(byRecency)
    for (const [name, all] of versions)
      if (name !== current) for (const {page} of all) page.kind = 'copy'
  }
}

function byRecency(a: string, b: string): number {
  const rankOf = (name: string) =>
    currentNames.includes(name)
      ? currentNames.indexOf(name)
      : /^v?\d[\d.x]*$/.test(name)
        ? 10
        : 20
  return (
    rankOf(a) - rankOf(b) ||
    b
      .replace(/^v/, '')
      .localeCompare(a.replace(/^v/, ''), 'en', {numeric: true})
  )
}

/** Mark the pages that have the text of one in another language, since they are not translated yet. */
export function markUntranslated(pages: BuiltPage[]): void {
  const proseOf = (page: BuiltPage) =>
    page
      .opening()
      .filter(({role}) => role === 'paragraph')
      .map(({text}) => text)
      .join('\n')
  const own = pages.filter(({kind, status}) => kind === 'content' && !status)
  if (new Set(own.map(({language}) => language)).size < 2) return

  // Reading a page's prose takes time, and a copy shares some line with its original.
  const lines = own.flatMap((page) =>
    leavesWithout(page.outline, page.theme)
      .filter(isProse)
      .map(({text}) => ({page, text}))
  )
  const alike = new Set(
    [...groupBy(lines, ({text}) => text).values()]
      .filter((same) =>
        same.some(({page}) => page.language !== same[0]!.page.language)
      )
      .flatMap((same) => same.map(({page}) => page))
  )

  for (const [text, same] of groupBy(
    own.filter((page) => alike.has(page)),
    proseOf
  )) {
    if (!text || same.length < 2) continue
    const guess = guessLanguage(text, 2)
    const scoreOf = ({language, path}: BuiltPage) =>
      2 * Number(primaryLanguage(language) === guess) +
      Number(withoutLanguage(path) === path)
    const [original, ...others] = same.sort((a, b) => scoreOf(b) - scoreOf(a))
    for (const page of others)
      if (page.language !== original!.language) page.kind = 'copy'
  }
}
