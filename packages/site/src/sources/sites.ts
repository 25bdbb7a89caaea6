import path from 'node:path'
import {
  isRepository,
  pathFrom,
  readIfThere,
  type Found
} from '../files/index.js'
import {
  findFrontMatter,
  ownDescription,
  statusAt,
  statusIn,
  type Page,
  type Status
} from '@unified-topic/core/page'
import {readPage} from '@unified-topic/core/page/read'
import {isHomePath} from '../page.js'
import {firstIn, inherit, type Site} from './generators/generator.js'
import {hexo} from './generators/hexo.js'
import {hugo} from './generators/hugo.js'
import {jekyll} from './generators/jekyll.js'
import {mkdocs} from './generators/mkdocs.js'
import {others} from './generators/others.js'
import {vitepress} from './generators/vitepress.js'

// Hexo shares the name of its configuration with Jekyll, and Zola with Hugo.
const generators = [mkdocs, vitepress, hexo, ...others, hugo, jekyll]

/** Folders of other people's files. */
const foreign =
  /(?:^|\/)(?:\.[^./][^/]*|_?vendor|themes|third[_-]party|bower_components|site-packages)\//

/** Folders of templates and their parts, where no generator says what they are. */
const machinery =
  /(?:^|\/)(?:archetypes|_?(?:includes|layouts|partials|snippets)|_site|_templates)\//

/** Folders in which a site is a part of some program: its template for new sites, or a case of its tests. */
const specimen =
  /(?:^|\/)(?:lib|tests?|spec|testdata|_*fixtures_*|[\w-]*(?:templates?|skeletons?|scaffolds?|boilerplates?))\//i

/** A page, with its place in its site. */
export interface Placed {
  page: Page
  site: Site | undefined
  /** Whether its site has it among its pages; a file that is named outright need not be. */
  isPage: boolean
  /** Its path as its generator knows it: from the folder of the site's pages. */
  path: string
  /** Its address, where that is known. */
  url: string | undefined
  /** Why that is only a guess, if it is. */
  unfollowed: string | undefined
}

const repositoryFile =
  /^(?:readme|changelog|licen[cs]e|contributing|code_of_conduct|security)\b/i

/** Knows which site each file belongs to, and which files are its pages. */
export class Sites {
  readonly #byFolder = new Map<string, Site | undefined>()
  /** The folders that were named, and have a site somewhere inside. */
  readonly #holders = new Set<string | undefined>()

  constructor(files: Found[]) {
    for (const {base, path: file} of files) {
      if (base && !foreign.test(pathFrom(base, file)) && this.of(file))
        this.#holders.add(base)
    }
  }

  /** The settings of the sites so far that could not be followed. */
  get warnings(): string[] {
    return [...new Set(this.#byFolder.values())].flatMap(
      (site) => site?.warnings ?? []
    )
  }

  /** Find the nearest site above a file, within its repository. */
  of(file: string): Site | undefined {
    return this.#at(path.dirname(path.resolve(file)))
  }

  /** Say what a file is if it is no page, in words that follow a count; one that is named outright is a page. */
  whyNoPage({base, path: file}: Found): string | undefined {
    if (!base) return
    const site = this.of(file)
    const absolute = path.resolve(file)

    if (
      foreign.test(pathFrom(base, site?.root ?? path.dirname(absolute)) + '/')
    )
      return 'in hidden or third-party folders'
    if (site && specimen.test(`${pathFrom(base, site.root)}/`))
      return 'in a template or a test of a site'
    if (site)
      return isPageOf(site, absolute)
        ? undefined
        : `not among ${site.name}’s pages`
    if (this.#holders.has(base)) return 'outside the site'
    if (machinery.test(pathFrom(base, file))) return 'in folders of templates'

    const isAboutProject =
      repositoryFile.test(path.basename(file)) &&
      !findFrontMatter(readIfThere(file)) &&
      firstIn(path.dirname(file), ['.git', 'package.json'])
    return isAboutProject ? 'about the repository' : undefined
  }

  /** Read a page as its generator does, with all that it inherits. */
  place({base, path: file}: Found, text: string): Placed {
    const site = this.of(file)
    const source = site && sourceOf(site, path.resolve(file))
    const inSite = pathFrom(source ?? base ?? '.', file)
    const own = readPage(text)
    let {data} = own
    let status: Status | undefined

    if (source) {
      data = site.fieldsOf?.(inSite, data, source) ?? data
      if (isHomePath(inSite))
        data = inherit(data, {
          description: ownDescription(data) ?? site.description
        })
      status = site.statusOf?.(inSite, data, source)
    }

    // Jekyll and Hexo tell drafts by their folder.
    if (/(?:^|\/)_drafts\//.test(pathFrom('.', file))) status = 'draft'

    return {
      page: {
        ...own,
        data,
        status:
          statusIn(data, site?.publishesFuture?.(inSite)) ??
          status ??
          (own.status === 'scheduled' ? undefined : own.status) ??
          statusAt(inSite)
      },
      site,
      isPage: !site || base !== undefined || isPageOf(site, path.resolve(file)),
      path: inSite,
      url: source && site.urlOf?.(inSite, data),
      unfollowed:
        site?.unfollowed && `${site.name}’s ${site.unfollowed} is not followed`
    }
  }

  #at(folder: string): Site | undefined {
    if (!this.#byFolder.has(folder)) {
      const parent = path.dirname(folder)
      let site: Site | undefined
      for (const generator of generators) site ??= generator(folder)
      if (parent !== folder && !isRepository(folder)) site ??= this.#at(parent)
      this.#byFolder.set(folder, site)
    }

    return this.#byFolder.get(folder)
  }
}

/** Find the folder of a site that holds a file, the innermost first. */
function sourceOf(site: Site, file: string): string | undefined {
  return site.sources
    .filter((source) => file.startsWith(source + path.sep))
    .sort((a, b) => b.length - a.length)[0]
}

function isPageOf(site: Site, file: string): boolean {
  const source = sourceOf(site, file)
  if (source === undefined) return false
  return site.isPage(pathFrom(source, file), {
    source,
    matter: () => findFrontMatter(readIfThere(file))
  })
}
