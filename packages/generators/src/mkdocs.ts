import path from 'node:path'
import ignore from 'ignore'
import {
  firstIn,
  isFencedAtTop,
  readConfig,
  stringsOf,
  type Generator
} from './generator.js'

/** MkDocs makes a page of each Markdown file in its docs folder. */
export const mkdocs: Generator = (root) => {
  const file = firstIn(root, ['mkdocs.yml', 'mkdocs.yaml'])
  if (!file) return

  const config = readConfig(file)
  const excluded = ignore({ignorecase: false}).add(
    ['.*', '/templates/', ...stringsOf(config.exclude_docs)].join('\n')
  )

  return {
    name: 'MkDocs',
    root,
    sources: [path.resolve(root, stringsOf(config.docs_dir)[0] ?? 'docs')],
    isPage: (file) =>
      /\.(?:md|markdown|mdown|mkdn?)$/.test(file) && !excluded.ignores(file),
    urlOf: (file) =>
      `/${file}`.replace(/(?:(?<=\/)(index|README))?\.\w+$/, (_, index) =>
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
