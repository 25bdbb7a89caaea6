import * as plain from 'unified-topic'
import {extractExcerpt} from 'unified-topic/excerpt'
import {analyzeSite} from 'unified-topic/site'
import {expect, test} from 'vitest'
import faults from '../fixtures/faults.json'
import {folderWith, read, topic} from './run.js'

const calls = {...plain, analyzeSite, extractExcerpt}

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

function outputOf({call, field, input, options}) {
  if (call !== 'cli') return fieldOf(calls[call](input, options), field)
  const cwd = folderWith(input.files)
  const {stdout} = topic(input.args, {cwd})
  const [kind, name] = field.split(':')
  if (kind === 'file') return read(cwd, name)
  return name ? fieldOf(JSON.parse(stdout), name) : stdout.trim()
}

test.each(faults)('$group: $id', (fault) => {
  const {expected} = fault
  const output = outputOf(fault)

  if (typeof expected === 'string') expect(output).toBe(expected)
  else
    for (const part of expected.includes ?? []) expect(output).toContain(part)
  for (const part of expected.excludes ?? []) expect(output).not.toContain(part)
})
