import fs from 'node:fs'
import {expect, test} from 'vitest'
import {read, root, run, succeed, writeFiles} from './run.js'
import {copyFixture, descriptions, descriptionsIn, siteFrom} from './site.js'

const bin = (name) => `${root}/node_modules/.bin/${name}`
const node = (cwd, program) =>
  succeed(process.execPath, ['--input-type=module', '-e', program], {cwd})

test('Eleventy, with Nunjucks and Liquid', () => {
  const cwd = siteFrom('eleventy')

  for (const engine of ['njk', 'liquid']) {
    copyFixture('pages', `${cwd}/${engine}`)
    writeFiles(cwd, {
      [`${engine}/${engine}.json`]: `{"layout": "page.${engine}"}`
    })
  }

  succeed(bin('eleventy'), [], {cwd})
  expect(
    descriptionsIn((name) => `${cwd}/_site/njk/${name}/index.html`)
  ).toEqual(descriptions)
  expect(
    descriptionsIn((name) => `${cwd}/_site/liquid/${name}/index.html`)
  ).toEqual(descriptions)
  expect(read(cwd, '_site/index.html').split('\n')).toEqual(
    expect.arrayContaining([
      '<p>The author wrote this.</p>',
      '<p>Type &quot;a&quot; &lt; b &amp;&amp; c to compare two plain values with each other.</p>'
    ])
  )
})

test('the recipes for rehype-meta and remark-cli', () => {
  const cwd = siteFrom('recipes')
  copyFixture('pages', cwd)

  const names = JSON.stringify(Object.keys(descriptions))
  const withSummary = read(cwd, 'rehype-meta.js')
    .replace(
      "import {remarkDescription} from 'unified-topic/remark'",
      "import {remarkSummary} from 'unified-topic/summarize'"
    )
    .replace(
      'use(remarkDescription)',
      'use(remarkSummary, {numSentences: 2, meta: true})'
    )
  writeFiles(cwd, {'summary.js': withSummary})

  node(
    cwd,
    `import fs from 'node:fs'
    
    import {processor} from './rehype-meta.js'
    import * as summary from './summary.js'
    
    for (const name of ${names}) {
      const text = fs.readFileSync(name + '.md')
      fs.writeFileSync(name + '.html', String(processor.processSync(text)))
      fs.writeFileSync(name + '.summary.html', String(summary.processor.processSync(text)))
      }`
  )

  expect(descriptionsIn((name) => `${cwd}/${name}.html`)).toEqual({
    ...descriptions,
    summary: expect.stringMatching(/^(?:Tides follow|The moon raises)/)
  })
  expect(descriptionsIn((name) => `${cwd}/${name}.summary.html`)).toMatchObject(
    {own: descriptions.own, summary: descriptions.summary}
  )
  expect(succeed(bin('remark'), ['plain.md'], {cwd})).toBe(descriptions.plain)
})

const linted = {
  'good.md': '# Tides\n\nTides rise and fall twice a day.\n',
  'bad.md': '---\ntitle: T\n---\n\nIn this article we will look at tides.\n',
  'bad.js': '/**\n * Adds two tides\n */\nexport const add = 1\n'
}

test('remark-cli with the preset', () => {
  const cwd = siteFrom('remark-cli', {
    ...linted,
    'quiet.md': '<!--lint disable topic-length-->\n\nHi.\n'
  })
  expect(
    run(bin('remark'), ['good.md', 'quiet.md', '--frail'], {cwd}).status
  ).toBe(0)
  const {status, stderr} = run(bin('remark'), ['.', '--frail', '--no-color'], {
    cwd
  })
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /5:1-5:39 +warning +Unexpected filler .* topic-no-filler/
  )
})

test('ESLint with both configurations, and without the Markdown language', () => {
  const cwd = siteFrom('eslint', linted)
  const lint = () =>
    JSON.parse(run(bin('eslint'), ['--format', 'json'], {cwd}).stdout).flatMap(
      ({messages}) =>
        messages.map(({column, line, ruleId}) => `${line}:${column} ${ruleId}`)
    )

  expect(lint()).toEqual([
    '2:4 topic/doc-summary-complete',
    '5:1 topic/topic-no-filler'
  ])

  fs.unlinkSync(`${cwd}/node_modules/@eslint`)
  const env = {...process.env, NODE_PATH: ''}
  expect(
    run(process.execPath, [`${root}/node_modules/eslint/bin/eslint.js`], {
      cwd,
      env
    }).stderr
  ).toContain('npm install --save-dev @eslint/markdown')
  writeFiles(cwd, {
    'eslint.config.js': read(cwd, 'eslint.config.js').replace(
      ', topic.configs.markdown',
      ''
    )
  })
  expect(lint()).toEqual(['2:4 topic/doc-summary-complete'])
})

test('fandl with the topic component', () => {
  const cwd = siteFrom('fandl', linted)
  const args = [
    `${root}/packages/format-and-lint/dist/bin.js`,
    'lint',
    '--eslint-config-components-path',
    'fandl.config.js'
  ]
  const {status, stdout} = run(process.execPath, args, {cwd})
  expect(status).toBe(1)
  expect(stdout.match(/topic\/[\w-]+/g)).toEqual([
    'topic/doc-summary-complete',
    'topic/topic-no-filler'
  ])
})
