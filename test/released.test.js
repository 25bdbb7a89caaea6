import fs from 'node:fs'
import {expect, test} from 'vitest'
import {surfaceOf} from './released.js'
import {read, root} from './run.js'

const now = await surfaceOf(root, [
  'describe',
  'model',
  'postbuild',
  'review',
  'site',
  'summarize'
])

test.each(fs.readdirSync(`${root}/fixtures/releases`))(
  'every export, method, rule and flag of %s is in place',
  (name) => {
    const released = read(root, 'fixtures/releases', name).trim().split('\n')

    expect(released.length).toBeGreaterThan(150)
    expect(released.filter((each) => !now.includes(each))).toEqual([])
  }
)
