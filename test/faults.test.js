import * as plain from 'unified-topic'
import {extractExcerpt} from 'unified-topic/excerpt'
import {describePage} from 'unified-topic/page'
import {analyzeSite} from 'unified-topic/site'
import {expect, test} from 'vitest'
import faults from '../fixtures/faults.json'
import {folderWith, read, topic} from './run.js'

const calls = {...plain, analyzeSite, describePage, extractExcerpt}

/** Get the text at a dotted path; `a+b` joins two. */
function fieldOf(result, field) {
  return (field?.split('+') ?? [''])
    .map((path) =>
      path
        .split('.')
        .filter(Boolean)
        .reduce((value, key) => value[key], result)
    )
    .map((value) => (typeof value === 'string' ? value : JSON.stringify(value)))
    .join('')
}

function outputOf({call, field, input, mayRefuse, options}) {
  if (call !== 'cli') return fieldOf(calls[call](input, options), field)
  const cwd = folderWith(input.files)
  const {status, stderr, stdout} = topic(input.args, {cwd})
  expect(mayRefuse ? [0, 1] : [0], stderr).toContain(status)
  const [kind, name] = field.split(':')
  if (kind === 'file') return read(cwd, name)
  return name ? fieldOf(JSON.parse(stdout), name) : stdout.trim()
}

test.each(faults)('$group: $id', (fault) => {
  const {expected} = fault
  const output = outputOf(fault)

  if (typeof expected === 'string') return expect(output).toBe(expected)
  expect(output).toMatch(/\S/)
  for (const part of expected.includes ?? []) expect(output).toContain(part)
  for (const part of expected.excludes ?? []) expect(output).not.toContain(part)
  if (expected.matches) expect(output).toMatch(new RegExp(expected.matches))
})
