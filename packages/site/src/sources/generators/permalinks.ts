import {escapePath} from '@unified-topic/core'

/** The parts of a date that permalinks name. */
export function dateParts(date: unknown): Record<string, string | undefined> {
  const text =
    date instanceof Date
      ? date.toISOString()
      : typeof date === 'string'
        ? date
        : ''
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(text) ?? []
  return {year, month: month?.padStart(2, '0'), day: day?.padStart(2, '0')}
}

/** Fill a pattern such as `/:year/:title/`; with a part that is not known, there is no address. */
export function fillPermalink(
  pattern: string,
  parts: Record<string, string | undefined>
): string | undefined {
  const names = /:([a-z_]+)/g
  if (
    [...pattern.matchAll(names)].some(
      ([, name]) => typeof parts[name!] !== 'string'
    )
  )
    return

  return `/${pattern.replaceAll(names, (_, name: string) => escapePath(parts[name]!))}`
    .replaceAll(/\/+/g, '/')
    .replaceAll(/[#?]/g, encodeURIComponent)
}
