import {expect, test} from 'vitest'
import {surfaceOf} from './released.js'
import {read, root} from './run.js'

test('every export, method, rule and flag of commit 3b85327 is in place', async () => {
  const now = await surfaceOf(root)
  const released = read(root, 'fixtures/releases/3b85327.txt')
    .trim()
    .split('\n')

  expect(released.length).toBeGreaterThan(150)
  expect(released.filter((name) => !now.includes(name))).toEqual([])
})
