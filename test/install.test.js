import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, root, run, succeed} from './run.js'
import {install} from './site.js'

const bin = (name, folder = root) =>
  path.join(folder, 'node_modules/.bin', name)

const program = `
import type {VFile} from 'vfile'
import {extractTopic, splitSentences} from 'unified-topic'
import remarkTopic from 'unified-topic/remark'
import {summarize} from 'unified-topic/summarize'
import {Lda} from 'unified-topic/lda'

export const topicOf = (file: VFile): string | undefined => file.data.topic ?? file.data.summary
// @ts-expect-error: an option has the wrong type.
export const wrong = () => extractTopic('', {maxChars: '1'})

const text = 'Dr. Smith wrote it. Then left.'
const {extractive} = await summarize({text})
const lda = new Lda(null, [{id: 1, text}])
console.log(extractTopic(text), splitSentences(text).length, extractive.length, lda.getTopics().length, remarkTopic.name)
`

/** Make a repository of the working tree, so that what is not yet committed is tested too. */
function gitUrl() {
  const cwd = folderWith()

  for (const file of succeed(
    'git',
    ['ls-files', '-z', '-co', '--exclude-standard'],
    {cwd: root}
  ).split('\0')) {
    if (file && fs.existsSync(path.join(root, file)))
      fs.cpSync(path.join(root, file), path.join(cwd, file))
  }

  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  for (const args of [
    ['init'],
    ['add', '.'],
    [...identity, 'commit', '-m', 'Test']
  ])
    succeed('git', args, {cwd})
  return `git+file://${cwd}`
}

test('installed from Git, the imports, types and bins work', () => {
  const cwd = folderWith({'main.ts': program})
  install(cwd, gitUrl())

  succeed(
    bin('tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts'],
    {cwd}
  )
  expect(succeed('node', ['main.js'], {cwd})).toBe(
    'Dr. Smith wrote it. 2 2 10 remarkTopic\n'
  )
  expect(
    succeed(
      'node',
      ['-p', "require('unified-topic').extractTopic('Tides rise. More.')"],
      {cwd}
    )
  ).toBe('Tides rise.\n')
  expect(succeed(bin('topic', cwd), [], {input: 'Tides rise. More.'})).toBe(
    'Tides rise.\n'
  )
  expect(
    JSON.parse(succeed(bin('summarize', cwd), [], {input: 'Tides rise.'}))
      .extractive
  ).toEqual(['Tides rise.'])

  const tagging = run(
    'node',
    ['-e', "new (require('unified-topic/summarize').WTextRank)('Tides rise.')"],
    {cwd, env: {PATH: process.env.PATH}}
  )
  expect(tagging.stderr).toContain('npm install wink-nlp')
  expect(
    fs
      .readdirSync(`${cwd}/node_modules`)
      .filter((name) => /eslint|prettier|astro|wink/.test(name))
  ).toEqual([])
})
