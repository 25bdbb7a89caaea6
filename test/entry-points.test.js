import {expect, test} from 'vitest'
import {folderWith, read, root, succeed, writeFiles} from './run.js'

const heavy =
  /stopword|snowball|yaml|lint|franc|hast-util-sanitize|rehype-parse/
const parsers = /stopword|snowball|lint|franc|hast-util-sanitize|from-markdown/

const entries = {
  '': [
    'LimitError extractDescription extractTopic iterateSentences splitSentences',
    heavy
  ],
  '/remark': [
    'default remarkComments remarkDescription remarkHeaders remarkTopic topicStringify',
    /stopword|snowball|yaml|lint|from-markdown/
  ],
  '/rehype': [
    'default rehypeComments rehypeDescription rehypeHeaders rehypeTopic topicStringify',
    /stopword|snowball|yaml|lint|micromark/
  ],
  '/page': ['describePage', /stopword|snowball|lint|franc|hast-util-sanitize/],
  '/excerpt': [
    'default extractExcerpt rehypeExcerpt',
    /stopword|snowball|yaml|lint|franc/
  ],
  '/summarize': [
    'WTextRank default module.exports rehypeSummary remarkSummary summarize',
    /wink|yaml|lint|ipaddr|node:http|franc/
  ],
  '/site': ['analyzeSite toLlmsTxt', /lint|hast-util-sanitize|node:/],
  '/lda': ['Lda default module.exports', /micromark|parse5|yaml|lint/],
  '/lint': [
    'default topicComplete topicDescriptionPresent topicDescriptionUnique topicLength topicNoFiller topicPresent topicStandsAlone',
    /stopword|snowball|eslint/
  ],
  '/eslint': [
    'default module.exports',
    /stopword|snowball|message-control|@eslint/
  ],
  '/astro': ['analyzeEntry default withTopic', parsers],
  '/docusaurus': ['default module.exports', parsers],
  '/eleventy': ['default module.exports', parsers],
  '/front-matter': [
    'default module.exports',
    /stopword|snowball|lint|franc|hast-util-sanitize/
  ],
  '/postbuild': ['postbuild', /stopword|snowball|lint|franc/],
  '/writer': [
    'WriterError chatWriter commandWriter writeDescription writeSummary',
    /stopword|snowball|lint/
  ],
  '/next': ['default module.exports', parsers],
  '/vitepress': ['default module.exports', parsers]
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

test.each([
  ['merge with rehype-meta’s, and fit unified and ESLint', 'types'],
  ['leave a project its own `matter`', 'own-matter']
])('the types %s', (_, name) => {
  const args = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    `fixtures/${name}.ts`
  ]
  expect(succeed(`${root}/node_modules/.bin/tsc`, args, {cwd: root})).toBe('')
})
