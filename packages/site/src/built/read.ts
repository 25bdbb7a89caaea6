import fs from 'node:fs'
import path from 'node:path'
import {
  detached,
  escapePath,
  LimitError,
  oneLine,
  primaryLanguage
} from '@unified-topic/core'
import {firstBlocks} from '@unified-topic/core/description'
import {parseHtml} from '@unified-topic/extract/html/parse'
import {decode} from '../files/decode.js'
import type {Content} from '../files/splice.js'
import {
  statusAt,
  statusIn,
  statusInHtml,
  type Status
} from '@unified-topic/core/page'
import {classify, plainText, type Block} from '@unified-topic/core/prose'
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
import type {Settings} from '../postbuild/options.js'

/** All that is kept of a built page, which is little enough for a whole site to fit in memory. */
export interface BuiltPage {
  /** Its path in the folder. */
  file: string
  data: unknown
  head: Head
  /** Its `<title>`, which loses the site's name once all pages are read. */
  title: string
  language: string | undefined
  /** The first blocks of its content. */
  blocks: Block[]
  status: Status | undefined
  /** What it is, if it has no text of its own: a `list` of posts is a page, and an `index` only a way to them. */
  kind: 'copy' | 'index' | 'list' | undefined
}

/** A larger page would not fit in 512 MB of memory. */
const maxSize = 10 * 2 ** 20

/** Read a file as its bytes say. */
export async function contentAt(
  folder: string,
  file: string
): Promise<Content> {
  const target = path.join(folder, file)
  if (fs.statSync(target).size > maxSize)
    throw new LimitError(
      'Cannot read a page over the limit of 10 MB: leave it out with `--exclude`'
    )
  const bytes = fs.readFileSync(target)
  const {doubt, encoding, text} = await decode(bytes, {format: 'html'})
  if (doubt) throw new Error(doubt.replace(/;.*/, ''))
  return {bytes, encoding, text}
}

/** Read a built page. */
export function readBuiltPage(
  file: string,
  source: string,
  settings: Settings,
  menus: Menus | undefined
): BuiltPage {
  const tree = parseHtml(source)
  const content = contentOf(tree, settings.reading.mainSelector)
  const prose = readHast(tree, {settings: settings.reading, source}, content)
  const blocks = firstBlocks(classify(prose, settings.reading)).map(kept)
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

  return {
    file,
    data,
    head: headOf(tree, source),
    title: detached(oneLine(prose.title ?? '')),
    language: isUntranslated
      ? inner
      : prose.language && detached(prose.language),
    blocks,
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
          : undefined
  }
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
