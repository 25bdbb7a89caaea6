import {asFolder, escapePath} from '@unified-topic/core'

/** The links of a page count from this address, until the site's own is known. */
export const nowhere = 'https://site.invalid/'

/** What is needed of a page to know its address. */
interface Located {
  path: string
  status: string | undefined
  head: {canonical: string | undefined; url: string | undefined}
}

/** Get what all the ways to write the path of one page have in common. */
export function pageKey(path: string): string {
  return path.replace(/(?:^|\/)index\.html?$|\.html?$|\/$/i, '')
}

/** List the folders that hold a page, other than the one that it is the index of. */
export function ancestorsIn(path: string): string[] {
  const parts = pageKey(path).split('/')
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join('/'))
}

/** Where a site and its pages are on the web. */
export class Addresses<Page extends Located> {
  /** The address of the folder, which may be only a path. */
  readonly base: string
  /** The one that the site's own canonical links, sitemap or Open Graph tags give. */
  readonly declared: string | undefined
  readonly #pages: Map<string, Page>
  readonly #urls = new Map<Page, string>()
  readonly #targets = new Map<string, Page | undefined>()
  readonly #hasCanonicals: boolean

  /** `links` are those of its menus, whose paths show the base's where nothing else does. */
  constructor(
    pages: Page[],
    given: {
      forced: string | undefined
      fallback: string | undefined
      links: string[]
      sitemap: string[]
    }
  ) {
    // A redirect may stand beside the page that it leads to, and the later of two wins.
    const sorted = pages.toSorted(
      (a, b) => Number(!a.status) - Number(!b.status)
    )
    this.#pages = new Map(sorted.map((page) => [pageKey(page.path), page]))
    const canonicals = pages.flatMap(({head}) => head.canonical ?? [])
    // A theme that gives every page one canonical link says nothing by it.
    this.#hasCanonicals = canonicals.length < 3 || new Set(canonicals).size > 1
    const isAbsolute = (url: string) =>
      /^https?:/i.test(url) && URL.canParse(url)
    const basesIn = (field: 'canonical' | 'url') =>
      pages.flatMap(({head: {[field]: url = ''}, path}) =>
        isAbsolute(url)
          ? this.#basesOf(url).filter(({page}) => page.path === path)
          : []
      )
    const own = basesIn('canonical')
    const listed = given.sitemap
      .filter(isAbsolute)
      .flatMap((url) => this.#basesOf(url))

    this.declared =
      commonest(own) ?? commonest(listed) ?? commonest(basesIn('url'))
    const linked = commonest(
      given.links
        .flatMap((url) => this.#basesOf(url))
        .map((each) => ({base: new URL(each.base).pathname}))
    )
    this.base = asFolder(
      given.forced ?? this.declared ?? given.fallback ?? linked ?? '/'
    )
    for (const {base, page, url} of [...listed, ...own])
      if (base === this.base) this.#urls.set(page, url)
  }

  /** Get the address of a page, as the site writes it. */
  urlOf(page: Page): string {
    return (
      this.#urls.get(page) ??
      this.urlOfFile(page.path.replace(/(?<=^|\/)index\.html?$/, ''))
    )
  }

  urlOfFile(file: string): string {
    return (
      this.base +
      file
        .split('/')
        .map((part) =>
          encodeURIComponent(part).replaceAll(
            /%(?:40|2B|2C|3D)/g,
            decodeURIComponent
          )
        )
        .join('/')
    )
  }

  /** Find the page that a link leads to, whether or not it has the base's path. */
  pageAt(url: string): Page | undefined {
    if (!this.#targets.has(url)) this.#targets.set(url, this.#find(url))
    return this.#targets.get(url)
  }

  #find(url: string): Page | undefined {
    const all = this.#basesOf(url)
    if (all.length === 0) return
    const [own, relative] = [new URL(this.base, url).pathname, '/']
    const at = (wanted: string) =>
      all.find(({base}) => new URL(base).pathname === wanted)?.page
    return url.includes('.invalid/') || url.startsWith(this.base)
      ? (at(own) ?? at(relative))
      : undefined
  }

  /** Tell whether a page names another address as its own. */
  isCopy(page: Page): boolean {
    const {canonical} = page.head
    if (!canonical || !this.#hasCanonicals) return false
    const url = URL.parse(
      canonical,
      new URL(`./${escapePath(page.path)}`, this.declared ?? nowhere)
    )?.href
    const own = url
      ? this.#basesOf(url).filter(
          (each) => pageKey(each.page.path) === pageKey(page.path)
        )
      : []
    const base = this.declared ?? new URL(this.base, nowhere).href
    return !own.some(
      (each) =>
        new URL(each.base).pathname === new URL(base).pathname ||
        each.base === nowhere
    )
  }

  /** List the ways to part an address into a base and the path of a page. */
  #basesOf(url: string): Array<{base: string; page: Page; url: string}> {
    const parsed = URL.parse(url)
    if (!parsed || !/^https?:$/.test(parsed.protocol)) return []
    const parts = pageKey(parsed.pathname).split('/')

    return parts.flatMap((_, index) => {
      const page = this.#pages.get(decoded(parts.slice(index + 1).join('/')))
      return page
        ? {
            base: `${parsed.origin}${parts.slice(0, index + 1).join('/')}/`,
            page,
            url
          }
        : []
    })
  }
}

/** Any address is the home page of some base, so of two that fit as often, the shorter wins. */
function commonest(votes: Array<{base: string}>): string | undefined {
  const counts = new Map<string, number>()
  for (const {base} of votes) counts.set(base, (counts.get(base) ?? 0) + 1)
  return [...counts].sort(
    (a, b) => b[1] - a[1] || a[0].length - b[0].length
  )[0]?.[0]
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
