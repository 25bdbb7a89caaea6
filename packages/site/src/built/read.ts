import fs from 'node:fs'
import path from 'node:path'
import {
  detached,
  escapePath,
  LimitError,
  oneLine,
  primaryLanguage
} from '@unified-topic/core'
import {parseHtml} from '@unified-topic/extract/html/parse'
import {decode, type Decoded} from '../files/decode.js'
import type {Content} from '../files/splice.js'
import {
  statusAt,
  statusIn,
  statusInHtml,
  dateIn,
  hasDescription
} from '@unified-topic/core/page'
import {
  classify,
  plainText,
  type Block,
  type Settings
} from '@unified-topic/core/prose'
import {findAll} from 'rehype-topic/elements'
import {mainOf} from 'rehype-topic/main-content'
import {contentOf, readHast} from 'rehype-topic/read'
import {isMain} from 'rehype-topic/weigh'
import {pageKey, nowhere} from './addresses.js'
import {attributeOf, named, targetOf} from './elements.js'
import {headOf, type Head} from './head.js'
import {pagination, taxonomy, teasersIn} from './listings.js'
import {isLocked} from './locked.js'
import type {Menus} from './navigation.js'
import {openingBlocks} from '../opening.js'
import {isHomePath, type SitePage} from '../page.js'
import {tagsOf} from '../sources/fields.js'

/** How built pages are read. */
export interface BuiltSettings {
  reading: Settings
  encoding?: string | undefined
  /** Get the front matter of a page by its path, where a generator knows it. */
  dataOf?: ((file: string) => unknown) | undefined
}

/** All that is kept of a built page, which is little enough for a whole site to fit in memory. */
export interface BuiltPage extends SitePage {
  head: Head
  /** Its `<title>`, which loses the site's name once all pages are read. */
  title: string
}

/** A larger page would not fit in 512 MB of memory. */
const maxSize = 10 * 2 ** 20

/** Read a file as its bytes say. */
export async function contentAt(
  folder: string,
  file: string,
  given?: string
): Promise<Content & Decoded> {
  const target = path.join(folder, file)
  if (fs.statSync(target).size > maxSize)
    throw new LimitError(
      'Cannot read a page over the limit of 10 MB: leave it out with `--exclude`'
    )
  const bytes = fs.readFileSync(target)
  return {bytes, ...(await decode(bytes, {encoding: given, format: 'html'}))}
}

/** Read a built page. */
export function readBuiltPage(
  file: string,
  source: string,
  settings: BuiltSettings,
  menus: Menus | undefined
): BuiltPage {
  const tree = parseHtml(source)
  const content = contentOf(tree, settings.reading.mainSelector)
  const prose = readHast(tree, {settings: settings.reading, source}, content)
  const blocks = openingBlocks(classify(prose, settings.reading)).map(kept)
  const data = settings.dataOf?.(file)
  const main = mainOf(tree, content.root, settings.reading.mainSelector)
  const own = new URL(`./${escapePath(file)}`, nowhere)
  const resolve = (href: string) => URL.parse(href, own)?.href ?? ''
  menus?.note(tree, resolve)

  const teasers = teasersIn(
    main,
    (href) =>
      href !== '' &&
      !pageKey(new URL(resolve(href) || own).pathname).endsWith(
        `/${pageKey(file)}`
      )
  )
  const saysLittle = !blocks.some(
    ({role, text}) => role === 'paragraph' && text.length > 60
  )
  const listsLinks = () =>
    findAll(main, targetOf).length >
      blocks.filter(({role}) => role === 'paragraph').length &&
    blocks.every(({role}) => role !== 'code')
  const isIndex =
    pagination.test(file) ||
    (/(?:^|\/)search(?:\/index)?\.html$/.test(file) &&
      findAll(main, named('form', 'input')).length > 0) ||
    (taxonomy.test(file) &&
      (teasers > 0 ||
        (saysLittle && listsLinks()) ||
        !blocks.some(({role}) => role === 'paragraph')))
  // Starlight marks the text of a page that is not translated yet.
  const inner = primaryLanguage(attributeOf(findAll(tree, isMain)[0], 'lang'))
  const isUntranslated =
    inner && prose.language && inner !== primaryLanguage(prose.language)

  const head = headOf(tree, source)
  const language = isUntranslated
    ? inner
    : prose.language && detached(prose.language)
  const page: BuiltPage = {
    id: file,
    path: file,
    head,
    title: detached(oneLine(prose.title ?? '')),
    language,
    url: undefined,
    date: dateIn(data),
    tags: tagsOf(data, undefined),
    isHome: isHomePath(file, language),
    declared: [
      head.tags.find(({name}) => name === 'description')?.text ?? '',
      ...head.tags.map(({text}) => text)
    ],
    problems: [],
    opening: () => blocks,
    text: {
      // A description that the site's data gives every page is no author's.
      data: hasDescription(data)
        ? {...(data as object), description: undefined}
        : data,
      read: () => ({
        blocks,
        dialect: 'html',
        language,
        matter: {title: page.title}
      }),
      search: (find, given) => find(page.text.read(given), given, blocks)
    },
    status:
      statusIn(data) ??
      (/password|crypt/i.test(source) && isLocked(tree)
        ? 'private'
        : undefined) ??
      statusInHtml(source) ??
      statusAt(file.replaceAll(/[[\]]/g, '')),
    kind: isIndex
      ? 'index'
      : teasers > 1
        ? 'list'
        : isUntranslated
          ? 'copy'
          : 'content'
  }

  return page
}

/** A block without its way back to the page, which would keep all of that in memory. */
function kept({depth, marks, role, text, tight}: Block): Block {
  const own = role === 'code' ? '' : detached(text.slice(0, 3000))
  return {
    ...plainText(own),
    marks: marks
      .filter(({end}) => end <= own.length)
      .map(({end, start, type}) => ({type, start, end})),
    role,
    depth,
    tight,
    before: '',
    position: undefined
  }
}
