import path from 'node:path'
import {asFolder, aString} from '@unified-topic/core'
import type {Head} from '../built/head.js'
import type {BuiltPage} from '../built/page.js'
import {contentAt} from '../built/files.js'
import {isShown, readBuiltSite, type BuiltSite} from '../built/site.js'
import {describeSite, type Described} from '../describe.js'
import {isFolder, matcherOf, webPagesIn} from '../files/index.js'
import {splice} from '../files/splice.js'
import {checkBuilt} from '../sources/source-folder.js'
import {descriptionEdits, linkEdits} from '../write/head.js'
import {Output, type PostbuildResult} from '../write/output.js'
import {
  resolvePostbuildOptions,
  type PostbuildOptions,
  type Settings
} from './options.js'

export type {PostbuildResult} from '../write/output.js'

/** Give each page of a built site its own description, and with `llms` write llms.txt and Markdown copies. */
export async function postbuild(
  folder: string,
  options?: PostbuildOptions | null
): Promise<PostbuildResult> {
  aString(folder, 'folder')
  const settings = resolvePostbuildOptions(options)
  if (!isFolder(folder))
    throw new Error(
      `Cannot find the folder \`${folder}\`: build the site first`
    )
  checkBuilt(folder)

  const output = new Output(folder, settings.check)
  const site = await siteIn(folder, settings, output)
  const shown = site.pages.filter(isShown)
  const described = describeSite(shown, settings.describe, {
    onError: (page, error) => output.fail(page.path, error)
  })
  let links = new Map<BuiltPage, Head['links']>()

  if (settings.llms) {
    const {writeLlms} = await import('../llms/write.js')
    links = await writeLlms(site, described, settings, output)
    output.result.warnings.push(...doubtsOf(site, settings))
  }

  for (const each of described)
    await output.attempt(each.page.path, () =>
      editHead(each, links.get(each.page), site, settings, output)
    )

  const reasons = new Map(
    described.map(({left, page}) => [page, left ?? 'described'] as const)
  )
  output.result.reasons = site.pages.map((page) => ({
    path: page.path,
    reason: reasons.get(page) ?? 'unpublished'
  }))
  return output.close()
}

async function editHead(
  {found, left, page, replaced, text}: Described<BuiltPage>,
  links: Head['links'] | undefined,
  {folder}: BuiltSite,
  {descriptions}: Settings,
  output: Output
): Promise<void> {
  const {head, path: file} = page
  // An author's description also takes the place of a default beside it, or of a tag that is missing.
  const fills =
    descriptions &&
    (!left ||
      (left === 'author' && (replaced.length > 0 || !head.hasDescription)))
  if (!fills && !links) return

  const content = await contentAt(folder, file)
  if (content.doubt) throw new Error(content.doubt.replace(/;.*/, ''))
  const isReplaced = (old: string) => old === '' || replaced.includes(old)
  const filled = fills
    ? descriptionEdits(head, content.text, text, isReplaced)
    : []
  const edits = [
    ...filled,
    ...(links ? linkEdits(head, content.text, links) : [])
  ]
  if (edits.length === 0) return

  const bytes = await splice(
    content,
    edits.sort((a, b) => a.start - b.start)
  )
  if (!bytes) throw new Error('Cannot add to this page in its own encoding')
  await output.change(
    file,
    bytes,
    filled[0] && {description: text, confidence: found!.confidence}
  )
}

async function siteIn(
  folder: string,
  settings: Settings,
  output: Output
): Promise<BuiltSite> {
  const {exclude, llms, onProgress} = settings
  const tests =
    exclude.length > 0
      ? ['.', folder].map((from) => matcherOf([...exclude], from))
      : []
  const failOn = (file: string, error: unknown) => output.fail(file, error)
  const files = webPagesIn(folder, failOn).filter(
    (file) => !tests.some((test) => test(path.join(folder, file)))
  )
  const site = await readBuiltSite(
    folder,
    files,
    {
      ...settings,
      copies: llms?.copies,
      onlyToDescribe: true,
      forcedUrl: llms?.baseUrl
    },
    {
      failOn,
      note: (message) => void output.result.warnings.push(message),
      pause: (_, done, total) => void onProgress?.({done, total})
    }
  )

  const [failure] = output.result.failures
  output.result.pages = site.pages.length
  if (site.pages.length > 0) return site
  throw new Error(
    failure
      ? `${failure.path}: ${failure.message}`
      : `No web pages in \`${folder}\`: name the folder that the site is built into`
  )
}

function doubtsOf(
  {addresses: {base, declared}}: BuiltSite,
  {baseUrl}: Settings
): string[] {
  if (base.startsWith('/'))
    return [
      `The addresses in llms.txt begin with \`${base}\`, since the site has no canonical links or sitemap: give a base URL`
    ]
  return baseUrl && base === declared && asFolder(baseUrl) !== base
    ? [
        `Took the address \`${base}\` from the site itself, and not \`${baseUrl}\``
      ]
    : []
}
