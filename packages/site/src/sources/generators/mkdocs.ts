import path from 'node:path'
import {escapePath, isRecord} from '@unified-topic/core'
import {withoutLanguage} from '@unified-topic/core/languages'
import ignore from 'ignore'
import {
  firstIn,
  inherit,
  isFencedAtTop,
  readConfig,
  stringsOf,
  type Generator
} from './generator.js'

/** MkDocs makes a page of each Markdown file in its docs folder. */
export const mkdocs: Generator = (root) => {
  const file = firstIn(root, ['mkdocs.yml', 'mkdocs.yaml'])
  if (!file) return

  const own = readConfig(file)
  const [parent] = stringsOf(own.INHERIT)
  const config = {...readConfig(parent && path.resolve(root, parent)), ...own}
  const excluded = ignore({ignorecase: false}).add(
    ['.*', '/templates/', ...stringsOf(config.exclude_docs)].join('\n')
  )

  const drafts = ignore({ignorecase: false}).add(
    stringsOf(config.draft_docs).join('\n')
  )
  const titles = new Map(titlesIn(config.nav ?? config.pages))

  return {
    name: 'MkDocs',
    root,
    output: stringsOf(config.site_dir)[0] ?? 'site',
    sources: [path.resolve(root, stringsOf(config.docs_dir)[0] ?? 'docs')],
    isPage: (file) =>
      /\.(?:md|markdown|mdown|mkdn?)$/.test(file) && !excluded.ignores(file),
    description: stringsOf(config.site_description)[0],
    fieldsOf: (file, own) =>
      inherit(own, {
        title: titles.get(file) ?? titles.get(withoutLanguage(file))
      }),
    statusOf: (file) => (drafts.ignores(file) ? 'draft' : undefined),
    unfollowed: [config.plugins]
      .flat()
      .flatMap((each) => (isRecord(each) ? Object.keys(each) : stringsOf(each)))
      .find((name) => /blog|i18n|monorepo/.test(name))
      ?.replace(/.+/, 'plugin `$&`'),
    urlOf: (file) =>
      `/${escapePath(file)}`.replace(
        /(?:(?<=\/)(index|README))?\.\w+$/,
        (_, index) =>
          index ? '' : config.use_directory_urls === false ? '.html' : '/'
      ),
    reads: (matter) =>
      matter.start === 0 &&
      (matter.kind === 'headers' ||
        (isFencedAtTop(matter) && matter.syntax === 'yaml')),
    readsHeaders: true,
    unescaped: true
  }
}

/** List the files of a navigation, each with the title that it has there. */
function titlesIn(nav: unknown): Array<[file: string, title: string]> {
  return [nav]
    .flat()
    .filter(isRecord)
    .flatMap((item) =>
      Object.entries(item).flatMap(([title, to]) =>
        typeof to === 'string'
          ? [
              [path.posix.join('.', to.replaceAll('\\', '/')), title] as [
                string,
                string
              ]
            ]
          : titlesIn(to)
      )
    )
}
