import path from 'node:path'
import {asFolder, aString} from '@unified-topic/core'
import {descriptionEdits, linkEdits, type Head} from '../built/head.js'
import {contentAt, type BuiltPage} from '../built/read.js'
import {isShown, readBuiltSite, type BuiltSite} from '../built/site.js'
import {defaultsAmong, describeSite, type Described} from '../describe.js'
import {isFolder, matcherOf, webPagesIn} from '../files/index.js'
import {splice} from '../files/splice.js'
import {checkBuilt} from '../sources/source-folder.js'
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
  const defaults = defaultsAmong(shown)
  let links = new Map<BuiltPage, Head['links']>()

  if (settings.llms) {
    const {writeLlms} = await import('../llms/write.js')
    links = await writeLlms(site, described, settings, output)
    output.result.warnings.push(...doubtsOf(site, settings))
  }

  for (const each of described) {
    const ours = settings.descriptions && !each.left ? each : undefined
    const {page} = each
    if (ours || links.has(page))
      await output.attempt(page.path, () =>
        editHead(page, ours, links.get(page))
      )
  }

  return output.close()

  async function editHead(
    {head, isHome, path: file}: BuiltPage,
    ours: Described<BuiltPage> | undefined,
    own: Head['links'] | undefined
  ): Promise<void> {
    const content = await contentAt(folder, file)
    if (content.doubt) throw new Error(content.doubt.replace(/;.*/, ''))
    const isReplaced = (old: string) =>
      old === '' || (defaults.has(old) && !isHome)
    const filled = ours
      ? descriptionEdits(head, content.text, ours.text, isReplaced)
      : []
    const edits = [
      ...filled,
      ...(own ? linkEdits(head, content.text, own) : [])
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
      filled[0] && {
        description: ours!.text,
        confidence: ours!.found!.confidence
      }
    )
  }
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
    {...settings, forcedUrl: llms?.baseUrl},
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
