import {fieldIn, fieldOf} from './fields.js'
import {isNo, isPrivate, isYes, metaIn} from './meaning.js'
import {metaTagsIn} from './meta-tags.js'

/** What keeps a page out of every list, in words that follow a count. */
export const statuses = {
  private: 'behind a password',
  draft: 'in draft',
  scheduled: 'dated in the future',
  expired: 'expired',
  unrendered: 'never rendered',
  unlisted: 'private, unlisted or kept from search engines',
  redirect: 'redirecting',
  notFound: 'for wrong addresses',
  template: 'standing for many routes',
  unreadable: 'with front matter that cannot be read'
}

/** Why nothing may list a page. */
export type Status = keyof typeof statuses

const noIndex = /\b(?:noindex|none)\b(?<!:\s?none)/i

/** The names of tags for all crawlers, or for one. */
const crawler = /^(?:robots|[\w-]*(?:bot|spider)(?:-\w+)?|slurp|yandex)$/

const dateFields = ['date', 'pubDate', 'pubDatetime', 'published']

const tests: Array<
  [Status, (field: (...names: string[]) => unknown, data: unknown) => unknown]
> = [
  ['private', (_, data) => isPrivate(data)],
  [
    'draft',
    (field) =>
      isYes(field('draft')) ||
      ['published', 'publish'].some((name) => isNo(field(name))) ||
      /^draft$/i.test(String(field('status')))
  ],
  ['scheduled', (field) => isFuture(field('publishDate'))],
  [
    'expired',
    (field) => timeOf(field('expiryDate', 'unpublishDate')) < Date.now()
  ],
  [
    'unrendered',
    (field) =>
      isYes(field('headless')) ||
      isNo(field('permalink')) ||
      /^(?:never|link|false)$/.test(
        String(fieldOf(field('build', '_build'), 'render'))
      )
  ],
  [
    'unlisted',
    (field, data) =>
      ['unlisted', 'eleventyExcludeFromCollections'].some((name) =>
        isYes(field(name))
      ) ||
      [data, field('seo'), field('params')].some((each) =>
        ['noindex', 'private'].some((name) => isYes(fieldOf(each, name)))
      ) ||
      ['status', 'visibility'].some((name) =>
        /^(?:hidden|private|skip|unlisted)$/i.test(String(field(name)))
      ) ||
      /^(?:never|false)$/.test(
        String(fieldOf(field('build', '_build'), 'list'))
      ) ||
      noIndex.test(
        JSON.stringify(field('robots') ?? metaIn(data, 'robots') ?? '')
      )
  ],
  [
    'redirect',
    (field) =>
      field('redirect_to', 'redirectTo', 'redirect') ||
      field('layout') === 'redirect'
  ],
  [
    'notFound',
    (_, data) =>
      statusAt(fieldIn(data, ['permalink']) ?? fieldIn(data, ['url']) ?? '') ===
      'notFound'
  ]
]

/** Get what front matter says against listing its page, in any generator; some are set to publish what is dated in the future. */
export function statusIn(
  data: unknown,
  publishesFuture = false
): Status | undefined {
  const field = (...names: string[]) =>
    names
      .map((name) => fieldOf(data, name))
      .find((value) => value !== undefined)
  const isScheduled =
    !publishesFuture && dateFields.some((name) => isFuture(field(name)))
  return (
    tests.find(([, test]) => test(field, data))?.[0] ??
    (isScheduled ? 'scheduled' : undefined)
  )
}

/** Get what a page's path from the top of its site says against listing it; deeper down, a page may well be about an error. */
export function statusAt(path: string): Status | undefined {
  if (
    /^\/?(?:[a-z]{2}(?:-\w+)?\/)?(?:404|500|_not-found)(?:\/|\/index\.\w+|\.[\w.]+)?$/.test(
      path
    )
  )
    return 'notFound'
  return /(?:^|[/-])\[[\w.]+\](?:[/.-]|$)/.test(path) ? 'template' : undefined
}

/** Get what the `<meta>` tags of a web page say against listing it; each counts, wherever it stands. */
export function statusInHtml(html: string): Status | undefined {
  return statusInTags(metaTagsIn(html))
}

/** Get what some `<meta>` tags say against listing their page. */
export function statusInTags(
  tags: Array<[string, string]>
): Status | undefined {
  if (tags.some(([name, value]) => name === 'refresh' && /url/i.test(value)))
    return 'redirect'
  return tags.some(([name, value]) => crawler.test(name) && noIndex.test(value))
    ? 'unlisted'
    : undefined
}

/** Get when a page was published, in milliseconds. */
export function dateIn(data: unknown): number | undefined {
  return dateFields.map((name) => timeOf(fieldOf(data, name))).find(Boolean)
}

/** Tell whether a date is still to come. */
function isFuture(date: unknown): boolean {
  return timeOf(date) > Date.now()
}

function timeOf(date: unknown): number {
  if (date instanceof Date) return date.getTime()
  return typeof date === 'string'
    ? Date.parse(date) || Date.parse(date.slice(0, 10))
    : NaN
}
