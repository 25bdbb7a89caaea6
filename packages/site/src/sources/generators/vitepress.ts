import path from 'node:path'
import {escapePath} from '@unified-topic/core'
import {isFolder, readIfThere} from '../../files/index.js'
import picomatch from 'picomatch'
import {
  firstIn,
  isFencedAtTop,
  scriptExtensions,
  withExtensions,
  type Generator
} from './generator.js'

/** VitePress makes a page of each Markdown file below its root. */
export const vitepress: Generator = (root) => {
  const folder = path.join(root, '.vitepress')
  if (!isFolder(folder)) return

  // Its configuration is a program, which is read and never run.
  const config = readIfThere(
    firstIn(
      folder,
      withExtensions(['config', 'config/index'], scriptExtensions)
    ) ?? ''
  ).replaceAll(/^\s*\/\/.*/gm, '')
  const source = /\bsrcDir\s*:\s*["'`]([^"'`]+)/.exec(config)?.[1] ?? '.'
  const list = /\bsrcExclude\s*:\s*\[([^\]]*)/.exec(config)?.[1] ?? ''
  const excluded = Array.from(
    list.matchAll(/["'`](?:\.\/)?([^"'`]+)["'`]/g),
    (match) => match[1]!
  )
  const isExcluded = picomatch(
    ['public', '**/dist', ...excluded].flatMap((glob) => [glob, `${glob}/**`])
  )

  return {
    name: 'VitePress',
    root,
    output: '.vitepress/dist',
    sources: [path.resolve(root, source)],
    description: /\bdescription\s*:\s*(["'`])(.+?)\1/.exec(config)?.[2],
    isPage: (file) =>
      file.endsWith('.md') && !/(?:^|\/)\./.test(file) && !isExcluded(file),
    urlOf: /\brewrites\b/.test(config)
      ? undefined
      : (file) =>
          `/${escapePath(file)}`
            .replace(/(?<=\/)index\.md$/, '')
            .replace(
              /\.md$/,
              /\bcleanUrls\s*:\s*true/.test(config) ? '' : '.html'
            ),
    reads: isFencedAtTop,
    unescaped: true
  }
}
