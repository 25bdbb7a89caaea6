import {expect, test} from 'vitest'
import {posts, siteDefault, textsIn} from '../blog.js'
import {read, succeed, writeFiles} from '../run.js'
import {copyFixture, metaIn} from '../site.js'
import {siteIn} from './host.js'

const pages = {
  bare: [posts.gauges, posts.gauges],
  titled: [
    `export const metadata = {title: 'Kept'}\n\n${posts.moon}`,
    posts.moon
  ],
  own: [
    `export const metadata = {description: 'Mine.'}\n\n${posts.moon}`,
    'Mine.'
  ],
  generated: [
    `export const generateMetadata = () => ({description: 'Made.'})\n\n${posts.moon}`,
    'Made.'
  ],
  video: ['<video src="/waves.mp4" />', siteDefault]
}

// Under webpack, Next.js 16 refuses the exports that the other pages write themselves.
test.each([
  ['--turbopack', Object.keys(pages)],
  ['--webpack', ['bare', 'titled', 'video']]
])('the App Router with %s', (bundler, names) => {
  const {cwd, env} = siteIn('next', {})
  copyFixture('next', cwd)
  for (const name of names)
    writeFiles(cwd, {[`app/${name}/page.mdx`]: pages[name][0]})
  // Next.js itself is installed in the folder above.
  writeFiles(cwd, {
    'next.config.mjs': read(cwd, 'next.config.mjs').replace(
      'pageExtensions',
      `turbopack: {root: ${JSON.stringify(`${cwd}/..`)}}, $&`
    )
  })
  succeed('next', ['build', bundler], {
    cwd,
    env: {...env, NEXT_TELEMETRY_DISABLED: '1'}
  })

  for (const name of names)
    expect(metaIn(read(cwd, `.next/server/app/${name}.html`)), name).toBe(
      pages[name][1]
    )
  expect(metaIn(read(cwd, '.next/server/app/blog/moon.html'))).toBe(posts.moon)
  expect(textsIn(`${cwd}/.next/server/app/titled.html`, 'title')).toEqual([
    'Kept'
  ])
})
