import path from 'node:path'
import {pathFrom, type Found} from '@unified-topic/files'
import {dataIn, Sites, sourceOf} from '@unified-topic/generators'
import type {Page, Site, SiteOptions} from '@unified-topic/site'
import {analyzeWithTexts} from '@unified-topic/site/internal'
import type {Flags, Values} from '../flags.js'
import {forEachFile} from '../input/inputs.js'
import {pagesAmong} from '../input/pages.js'
import type {Terminal} from '../terminal.js'

/** A file that is a page of a site. */
export interface SitePage extends Page {
  /** Its path as its generator knows it: from the folder of the site's pages. */
  path: string
}

/** The flags of every command that analyzes a site. */
export const siteFlags: Flags = {
  tagField: {
    value: 'text',
    help: 'field that holds tags (default: tags, keywords or categories)'
  },
  maxTags: {
    value: 'number',
    help: 'the most tags to suggest for a page (default: 5)'
  },
  maxRelated: {
    value: 'number',
    help: 'the most related pages for a page (default: 5)'
  }
}

/** Read those of some files that are pages, each with its address where that is known. */
export async function readPages(
  files: Found[],
  values: Values,
  terminal: Terminal
): Promise<SitePage[]> {
  const sites = new Sites(files)
  const pages: SitePage[] = []

  await forEachFile(
    pagesAmong(files, sites, terminal),
    values,
    terminal,
    ({base, format, language, path: file, text}) => {
      const site = sites.of(file)
      const source = site && sourceOf(site, path.resolve(file))
      const inSite = pathFrom(source ?? base ?? '.', file)
      const isBuilt = format === 'html' && !source

      pages.push({
        id: file.replaceAll(path.sep, '/'),
        path: inSite,
        text,
        format: language ? 'comment' : format,
        url: isBuilt
          ? `/${inSite.replace(/(?<=^|\/)index\.html$/, '')}`
          : source
            ? site.urlOf?.(inSite, dataIn(text))
            : undefined,
        // Jekyll and Hexo tell drafts by their folder.
        data: inSite.includes('_drafts/')
          ? {...dataIn(text), draft: true}
          : undefined
      })
    }
  )

  return pages
}

/** Analyze pages, showing the progress and what could not be read. */
export function analyze(
  pages: Page[],
  options: SiteOptions,
  terminal: Terminal,
  onRead?: Parameters<typeof analyzeWithTexts>[2]
): Site {
  const site = analyzeWithTexts(
    pages,
    {
      ...options,
      onProgress: ({done, total}) => terminal.progress('Analyzing', done, total)
    },
    onRead
  )
  for (const {id, message} of site.warnings) terminal.fail(`${id}: ${message}`)
  return site
}
