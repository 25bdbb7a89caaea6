import {expect, test} from 'vitest'
import {read, succeed, writeFiles} from '../run.js'
import {copyFixture, metaIn} from '../site.js'
import {siteIn} from './host.js'

const good = 'Tide gauges record the height of the sea in each harbour.'
const page = `---\ntitle: Tide gauges\n---\n\nIt rained all week.\n\n${good}\n`
const own = page.replace('title:', 'description: Mine.\ntitle:')
const layout =
  'export default ({children}) => <html><body>{children}</body></html>'
const quiet = {
  NEXT_TELEMETRY_DISABLED: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  CI: 'true'
}

function siteWith(host, fixture, files) {
  const {cwd, env} = siteIn(host)
  copyFixture(fixture, cwd)
  writeFiles(cwd, files)
  return {cwd, env: {...env, ...quiet}}
}

const node = (program, options) =>
  succeed('node', ['--input-type=module', '-e', program], options)

test('@mdx-js/rollup exports the description, also from a page with no front matter', () => {
  const options = siteWith('bundlers', 'rollup', {'page.mdx': good})
  expect(succeed('rollup', ['-c', '--silent'], options)).toContain(
    `"description": "${good}"`
  )
})

test.each([
  '[next, [named, {name: "metadata"}]]',
  '[[named, {name: "metadata"}], next]'
])('the Next.js plugin joins another `metadata`, as in %s', (plugins) => {
  const program = `import {evaluate} from '@mdx-js/mdx'
    import matter from 'remark-frontmatter'
    import named from 'remark-mdx-frontmatter'
    import next from 'unified-topic/next'
    const {metadata} = await evaluate(${JSON.stringify(page)}, {remarkPlugins: [matter, ...${plugins}], Fragment: {}, jsx() {}, jsxs() {}})
    console.log(JSON.stringify(metadata))`
  expect(JSON.parse(node(program, siteIn('bundlers')))).toEqual({
    title: 'Tide gauges',
    description: good
  })
})

test('mdsvex gets code unescaped, and no expression', () => {
  const content =
    '<script>let n = 1</script>\n\nWe have {n} gauges that record the height of the sea.\n\nA `<gauge a={1}>` tag records the height of the sea in each harbour.'
  const program = `import {compile, preprocess} from 'svelte/compiler'
    import config from './svelte.config.js'
    const {code} = await preprocess(${JSON.stringify(content)}, config.preprocess, {filename: 'a.svx'})
    compile(code, {})
    console.log(/export const metadata = (.*);/.exec(code)[1])`
  expect(JSON.parse(node(program, siteWith('bundlers', 'mdsvex', {})))).toEqual(
    {
      description:
        'A <gauge a={1}> tag records the height of the sea in each harbour.'
    }
  )
})

test.each(['front-matter', 'next'])(
  'Nextra, with unified-topic/%s',
  (plugin) => {
    const options = siteWith(
      'nextra',
      'nextra',
      {
        'app/layout.jsx': layout,
        'app/page.mdx': page,
        'app/own/page.mdx': own,
        'mdx-components.js':
          'export const useMDXComponents = () => ({wrapper: ({children}) => children})'
      },
      {}
    )
    writeFiles(options.cwd, {
      'next.config.mjs': read(options.cwd, 'next.config.mjs').replace(
        'front-matter',
        plugin
      )
    })
    succeed('next', ['build'], options)
    expect(
      ['index', 'own'].map((name) =>
        metaIn(read(options.cwd, `.next/server/app/${name}.html`))
      )
    ).toEqual([good, 'Mine.'])
  }
)

test('Fumadocs', () => {
  const options = siteWith('fumadocs', 'fumadocs', {
    'next.config.mjs':
      "import {createMDX} from 'fumadocs-mdx/next'\nexport default createMDX()({turbopack: {root: import.meta.dirname + '/..'}, typescript: {ignoreBuildErrors: true}})",
    'lib/docs.js':
      "import {defineDocs} from 'fumadocs-mdx/macro'\nexport const docs = defineDocs({dir: 'content'})",
    'content/index.mdx': page,
    'app/layout.jsx': layout,
    'app/page.jsx': `import {loader} from 'fumadocs-core/source'
      import {docs} from '../lib/docs.js'
      import {description} from '../lib/description.js'
      const source = loader({baseUrl: '/', source: docs.toFumadocsSource(), plugins: [description]})
      export const generateMetadata = () => ({description: source.getPage([]).data.description})
      export default () => null`
  })
  succeed('next', ['build'], options)
  expect(metaIn(read(options.cwd, '.next/server/app/index.html'))).toBe(good)
})

test('Nuxt Content', () => {
  const options = siteWith('nuxt', 'nuxt', {
    'content.config.js':
      "import {defineCollection, defineContentConfig} from '@nuxt/content'\nexport default defineContentConfig({collections: {content: defineCollection({type: 'page', source: '*.md'})}})",
    'content/index.md': page,
    'app/app.vue':
      "<script setup>\nconst {data} = await useAsyncData(() => queryCollection('content').first())\nuseSeoMeta(data.value.seo)\n</script>\n<template><p>A</p></template>"
  })
  writeFiles(options.cwd, {
    'nuxt.config.js': read(options.cwd, 'nuxt.config.js').replace(
      'hooks:',
      "experimental: {payloadExtraction: false}, content: {experimental: {sqliteConnector: 'native'}}, $&"
    )
  })
  succeed('nuxt', ['generate'], options)
  expect(metaIn(read(options.cwd, '.output/public/index.html'))).toBe(good)
})

test('Gatsby', () => {
  const options = siteWith('gatsby', 'gatsby', {
    'gatsby-config.js':
      "module.exports = {plugins: [{resolve: 'gatsby-source-filesystem', options: {path: `${__dirname}/posts`}}, 'gatsby-transformer-remark']}",
    'posts/a.md': page,
    'package.json': JSON.stringify({dependencies: {gatsby: '*'}}),
    'src/pages/index.js': `import * as React from 'react'
        import {graphql} from 'gatsby'
        export const query = graphql\`query { markdownRemark { frontmatter { description } } }\`
        export const Head = ({data}) => <meta name="description" content={data.markdownRemark.frontmatter.description} />
        export default function Page() { return null }`
  })
  succeed('gatsby', ['build'], options)
  expect(metaIn(read(options.cwd, 'public/index.html'))).toBe(good)
})
