import {dateIn, hasDescription, statusIn} from '@unified-topic/core/page'
import {unpack, type Packed} from '../packed.js'
import {isHomePath, type SitePage} from '../page.js'
import {tagsOf} from '../sources/fields.js'
import {timeInPath} from './dates.js'
import type {Part} from './outline.js'
import type {KeptBlock, Reading} from './read.js'

/** A page of a built site; what only the whole site shows is filled in once all pages are read. */
export interface BuiltPage
  extends SitePage, Omit<Reading, 'blocks' | 'cut' | 'language' | 'status'> {
  title: string
  /** The parts of its outline that are the theme's. */
  theme: Set<Part>
  /** How many characters of prose and code it has that other pages do not. */
  ownSize: number
}

const locate = () => undefined

/** Make a page of what it says itself, and of its front matter where a generator knows that. */
export function builtPage(
  {blocks, ...reading}: Reading,
  data: unknown,
  readBlocks: () => Packed<KeptBlock[]>
): BuiltPage {
  const {head, language, path} = reading
  const tags = tagsOf(data, undefined)

  const page: BuiltPage = {
    ...reading,
    id: path,
    title: head.title,
    url: undefined,
    date: dateIn(data) ?? head.date ?? reading.time ?? timeInPath(path),
    tags: tags.length > 0 ? tags : head.tags,
    kind: reading.isUntranslated ? 'copy' : 'content',
    isHome: isHomePath(path, language) && /(?:^|\/)index\.html?$/i.test(path),
    status: statusIn(data) ?? reading.status,
    declared: head.descriptions.filter(Boolean),
    problems: [],
    theme: new Set(),
    ownSize: 0,
    opening: () =>
      unpack((blocks ??= readBlocks())).map((block) =>
        Object.assign(block, {locate})
      ),
    text: {
      // A description that the site's data gives every page is no author's.
      data: hasDescription(data)
        ? {...(data as object), description: undefined}
        : data,
      read: () => ({
        blocks: page.opening(),
        dialect: 'html',
        language,
        matter: {title: page.title}
      }),
      search(find, settings) {
        const prose = page.text.read(settings)
        return find(prose, settings, prose.blocks)
      }
    }
  }

  return page
}
