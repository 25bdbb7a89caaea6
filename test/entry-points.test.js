import {expect, test} from 'vitest'
import {folderWith, read, root, succeed, writeFiles} from './run.js'

const entries = {
  '': [
    'LimitError extractTopic iterateSentences splitSentences',
    /stopword|snowball|yaml|lint/
  ],
  '/remark': [
    'default remarkComments remarkHeaders remarkTopic topicStringify',
    /stopword|snowball|yaml|lint|from-markdown/
  ],
  '/rehype': [
    'default rehypeComments rehypeHeaders rehypeTopic topicStringify',
    /stopword|snowball|yaml|lint|micromark/
  ],
  '/summarize': [
    'WTextRank default rehypeSummary remarkSummary summarize',
    /wink|yaml|lint|ipaddr|node:http/
  ],
  '/lda': ['Lda default', /micromark|parse5|yaml|lint/],
  '/lint': [
    'default topicComplete topicDescriptionPresent topicDescriptionUnique topicLength topicNoFiller topicPresent',
    /stopword|snowball|eslint/
  ],
  '/eslint': ['default', /stopword|snowball|remark-lint|@eslint/],
  '/astro': ['default', /yaml|lint/],
  '/eleventy': ['default', /yaml|lint/],
  '/docusaurus': ['default', /yaml|lint/]
}

const folder = folderWith({
  'hooks.mjs': `import fs from 'node:fs'
    export function resolve(specifier, context, next) {
      if (!specifier.startsWith('.')) fs.appendFileSync(new URL('log', import.meta.url), specifier + '\\n')
      return next(specifier, context)
    }`
})

test.each(Object.entries(entries))(
  'unified-topic%s has its exports, and loads no more than it needs',
  (entry, [names, foreign]) => {
    writeFiles(folder, {log: ''})
    const program = `import {register} from 'node:module'
    register('file://${folder}/hooks.mjs')
    console.log(Object.keys(await import('unified-topic${entry}')).join(' '))`

    expect(
      succeed('node', ['--input-type=module', '-e', program], {cwd: root})
    ).toBe(names + '\n')
    const [own, ...loaded] = read(folder, 'log').split('\n')
    expect(own).toBe(`unified-topic${entry}`)
    expect(loaded.filter((specifier) => foreign.test(specifier))).toEqual([])
  }
)

test('the types merge with rehype-meta’s, and fit unified and ESLint', () => {
  const args = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'fixtures/types.ts'
  ]
  expect(succeed(`${root}/node_modules/.bin/tsc`, args, {cwd: root})).toBe('')
})
