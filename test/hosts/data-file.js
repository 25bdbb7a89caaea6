import {expect} from 'vitest'
import {expectLlmsTxt, expectRelated, posts, postsIn} from '../blog.js'
import {topic, writeFiles} from '../run.js'

/** Write the data file and the llms.txt of a site. */
export function analyze(cwd, dataFile) {
  const {status, stderr, stdout} = topic(
    [
      'site',
      '.',
      '--json',
      '--llms-txt',
      'llms.txt',
      '--base-url',
      'https://example.com'
    ],
    {cwd}
  )
  expect(status).toBe(0)
  expect(stderr).not.toContain('address')
  writeFiles(cwd, {[dataFile]: stdout})
}

/** Check what the template snippet has put into the built posts. */
export function expectSnippet(cwd, built, pathOf) {
  const fileOf = (name) => `${cwd}/${built}/${pathOf(name)}`
  expect(postsIn(fileOf)).toEqual(posts)
  expectRelated(fileOf('tables'))
  expectLlmsTxt(`${cwd}/llms.txt`, `${cwd}/${built}`)
}
