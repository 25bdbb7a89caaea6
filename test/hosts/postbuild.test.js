import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, read, succeed, topic, writeFiles} from '../run.js'
import {copyFixture, metaIn} from '../site.js'
import {debianSite, siteIn} from './host.js'

const base = 'https://example.com/docs/'

const sentences = {
  Gauges:
    'Tide gauges record the height of the sea in a harbour, every six minutes.',
  Tables: 'Tide tables give the height of the sea for each day of the year.',
  Moon: 'The moon pulls the sea, and so it makes the tide in every harbour.'
}

const body = (title) =>
  `${sentences[title]}\n\n## Use of ${title}\n\n\`\`\`js\nread(1)\nread(2)\n\`\`\`\n\n| Port | Height |\n| - | - |\n| Oban | 4 |\n`
const home = 'Tides is a site about the rise and fall of the sea.\n'
const pagesAt = (
  fileOf,
  textOf = (title) => `---\ntitle: ${title}\ntags: [sea]\n---\n\n${body(title)}`
) =>
  Object.fromEntries(
    Object.keys(sentences).map((title, index) => [
      fileOf(title.toLowerCase(), index + 1),
      textOf(title)
    ])
  )
const headed = (title) => `# ${title}\n\n${body(title)}`
const layout = (title, content) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title} | Tides</title><meta name="description" content="A site."><main><h1>${title}</h1>${content}</main>`

/** For each generator: its site, its files, its command, the folder that it builds, and the flags that it needs. */
const generators = {
  Hugo: [
    () => debianSite('hugo'),
    {
      'hugo.toml': `baseURL = "${base}"\ntitle = "Tides"\npaginate = 2\n[markup.highlight]\nlineNos = true\nnoClasses = false`,
      'layouts/_default/single.html': layout('{{ .Title }}', '{{ .Content }}'),
      'layouts/_default/list.html': layout(
        '{{ .Title }}',
        '{{ range .Paginator.Pages }}<h2><a href="{{ .RelPermalink }}">{{ .Title }}</a></h2><p>{{ .Summary }}</p>{{ end }}'
      ),
      ...pagesAt((name) => `content/docs/${name}.md`)
    },
    'hugo --quiet --minify',
    'public'
  ],
  Jekyll: [
    () => debianSite('jekyll'),
    {
      '_config.yml':
        'title: Tides\ndescription: A site.\nurl: https://example.com\nbaseurl: /docs\ntheme: minima\ndefaults: [{scope: {path: ""}, values: {layout: post, excerpt_separator: ""}}]',
      'index.md': '---\nlayout: home\n---\n',
      ...pagesAt(
        (name, day) => `_posts/2020-01-0${day}-${name}.md`,
        (title) =>
          `---\ntitle: ${title}\nexcerpt_separator: ""\n---\n\n${body(title)}`
      )
    },
    'jekyll build',
    '_site'
  ],
  MkDocs: [
    () => debianSite('mkdocs', 'mkdocs-material'),
    {
      'mkdocs.yml': `site_name: Tides\nsite_url: ${base}\nsite_description: A site.\ntheme: {name: material, font: false}\nmarkdown_extensions: [{toc: {permalink: true}}, {pymdownx.highlight: {linenums: true, pygments_lang_class: true}}, pymdownx.superfences]\nnav: [index.md, {Guides: [tables.md, gauges.md]}, moon.md]`,
      'docs/index.md': home,
      ...pagesAt((name) => `docs/${name}.md`, headed)
    },
    'mkdocs build',
    'site'
  ],
  Sphinx: [
    () => debianSite('python3-sphinx'),
    {
      'conf.py': `project = 'Tides'\nhtml_baseurl = '${base}'`,
      'index.rst': `Tides\n=====\n\n${home}\n.. toctree::\n   :caption: Guides\n\n   tables\n   gauges\n   moon\n`,
      ...pagesAt(
        (name) => `${name}.rst`,
        (title) =>
          `${title}\n======\n\n${sentences[title]}\n\nUse of ${title}\n-------------\n\n.. code-block:: js\n   :linenos:\n\n   read(1)\n   read(2)\n\n==== ======\nPort Height\n==== ======\nOban 4\n==== ======\n`
      )
    },
    'sphinx-build -q . _build',
    '_build'
  ],
  Eleventy: [
    () => ({
      cwd: folderWith(),
      env: {
        PATH: `${import.meta.dirname}/../../node_modules/.bin:${process.env.PATH}`
      }
    }),
    {
      '_includes/page.liquid': layout('{{ title }}', '{{ content }}'),
      '_data/layout.json': '"page.liquid"',
      'index.md': `---\ntitle: Home\n---\n${home}`,
      ...pagesAt((name) => `docs/${name}.md`)
    },
    'eleventy',
    '_site',
    ['--base-url', base]
  ],
  Starlight: [
    () =>
      siteIn('astro-7', {
        type: 'module',
        dependencies: {'@astrojs/starlight': '*', astro: '*'}
      }),
    {
      'astro.config.js': `import starlight from '@astrojs/starlight'
        export default {site: 'https://example.com', base: '/docs', integrations: [starlight({title: 'Tides', description: 'A site.', pagefind: false,
          locales: {root: {label: 'English', lang: 'en'}, de: {label: 'Deutsch'}}, sidebar: [{label: 'Guides', items: ['tables', 'gauges']}, 'moon']})]}`,
      'src/content.config.js': `import {docsLoader} from '@astrojs/starlight/loaders'
        import {docsSchema} from '@astrojs/starlight/schema'
        export const collections = {docs: {type: 'content_layer', loader: docsLoader(), schema: docsSchema()}}`,
      'src/content/docs/index.md': `---\ntitle: Home\n---\n${home}`,
      'src/content/docs/de/moon.md':
        '---\ntitle: Mond\n---\nDer Mond zieht das Meer an, und so macht er die Flut in jedem Hafen.',
      ...pagesAt((name) => `src/content/docs/${name}.md`)
    },
    'astro build',
    'dist'
  ],
  VitePress: [
    () => siteIn('vitepress'),
    {
      '.vitepress/config.js': `export default {title: 'Tides', base: '/docs/', sitemap: {hostname: '${base}'}, markdown: {lineNumbers: true},
        themeConfig: {sidebar: [{text: 'Guides', items: [{text: 'Tables', link: '/tables'}, {text: 'Gauges', link: '/gauges'}]}]}}`,
      'index.md': home,
      ...pagesAt((name) => `${name}.md`, headed)
    },
    'vitepress build',
    '.vitepress/dist'
  ],
  Docusaurus: [
    () => siteIn('docusaurus', {}),
    {
      'docusaurus.config.js': `module.exports = {title: 'Tides', url: 'https://example.com', baseUrl: '/docs/', presets: [['classic', {}]]}`,
      'src/pages/index.md': home,
      'docs/guides/_category_.json': '{"label": "Guides"}',
      ...pagesAt(
        (name) =>
          `docs/${name === 'moon' ? '' : 'guides/'}${name === 'tables' ? 1 : 2}-${name}.md`
      )
    },
    'docusaurus build --no-minify',
    'build'
  ],
  'Next.js': [
    () => {
      const options = siteIn('next', {})
      copyFixture('next', options.cwd)
      fs.rmSync(`${options.cwd}/app/blog`, {recursive: true})
      return {...options, env: {...options.env, NEXT_TELEMETRY_DISABLED: '1'}}
    },
    {
      'next.config.mjs': `import mdx from '@next/mdx'
        export default mdx()({output: 'export', basePath: '/docs', pageExtensions: ['jsx', 'mdx'], turbopack: {root: import.meta.dirname + '/..'}})`,
      'app/page.mdx': home,
      ...pagesAt(
        (name) => `app/${name}/page.mdx`,
        (title) =>
          headed(title).replace(
            /\| Port[^]*/,
            '<table><thead><tr><th>Port</th><th>Height</th></tr></thead><tbody><tr><td>Oban</td><td>4</td></tr></tbody></table>'
          )
      )
    },
    'next build',
    'out',
    ['--base-url', base]
  ]
}

test.each(Object.entries(generators))(
  'after %s',
  (name, [siteOf, files, command, output, flags = []]) => {
    const options = siteOf()
    const built = path.join(options.cwd, output)
    const [program, ...args] = command.split(' ')
    const postbuild = (...more) =>
      topic(['postbuild', built, '--llms', ...flags, ...more])
    const fileAt = (url) =>
      ['', '.html', '/index.html']
        .map((end) => path.join(built, decodeURI(url.slice(base.length)) + end))
        .find((file) => fs.existsSync(file) && fs.statSync(file).isFile())

    writeFiles(options.cwd, files)
    succeed(program, args, options)
    expect(postbuild().status).toBe(0)
    expect(postbuild('--check')).toMatchObject({status: 0, stdout: ''})

    const list = read(built, 'llms.txt')
    const entries = Array.from(
      list.matchAll(/^- \[(.*)\]\((.*?)\)(?:: (.*))?/gm),
      ([, title, url, description]) => ({title, url, description})
    )
    if (process.env.SHOW)
      console.log(list, read(built, 'llms-full.txt').slice(0, 700))
    expect(
      entries.filter(
        ({url}) =>
          !url.startsWith(base) ||
          !fileAt(url) ||
          /tags|page\/|404|\/de\/|genindex|search/.test(url)
      )
    ).toEqual([])
    if (/Guides|guides\//.test(JSON.stringify(files)))
      expect(list).toMatch(/## Guides\n\n- \[Tables\].*\n- \[Gauges\]/)
    if (name === 'Starlight')
      expect(read(built, 'de/llms.txt').match(/^- \[.*?\]/gm)).toEqual([
        '- [Mond]'
      ])

    for (const [title, sentence] of Object.entries(sentences)) {
      const {description, url} = entries.find((each) => each.title === title)
      const html = read(fileAt(url).replace(/\.md$/, '.html'))
      const copy = /type="text\/markdown" href="(.*?)"/.exec(html)[1]

      expect(copy).toBe(url)
      expect([description, metaIn(html)]).toEqual([sentence, sentence])
      expect(read(fileAt(copy))).toContain(
        `${sentence}\n\n## Use of ${title}\n\n\`\`\`js\nread(1)\nread(2)\n\`\`\`\n\n| Port | Height |`
      )
      expect(read(built, 'llms-full.txt')).toContain(
        `# ${title}\n\nSource: ${base}`
      )
    }
  }
)
