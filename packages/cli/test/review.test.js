import {expect, test, vi} from 'vitest'
import {folderWith, read} from '../../../test/run.js'
import review from '../src/commands/review.js'
import {choose, frameOf} from '../src/review/choose.js'
import {Terminal} from '../src/terminal.js'

vi.mock('../src/review/choose.js', async (original) => ({
  ...(await original()),
  choose: vi.fn()
}))

test('a page fits 80 × 24, with its title first, in Japanese too', () => {
  const text = '潮は一日に二回満ち引きします。'.repeat(11)
  const screen = {
    title: text,
    path: 'a.md',
    opening: text.repeat(9),
    candidates: Array(4).fill({text, hint: '40%'}),
    keys: {q: 'quit'}
  }
  const lines = frameOf(screen, 1, {columns: 80, rows: 24})

  expect(lines.length).toBeLessThan(24)
  expect(lines[0]).toContain('潮は')
  expect(
    lines.filter(
      (line) => line.replaceAll(/[\u3000-\u9FFF]/g, 'xx').length > 80
    )
  ).toEqual([])
})

test('begins with the likeliest page, undoes, and notes that a page wants none', async () => {
  const files = {
    'a.md': '# Codes\n\n```\n1\n```\n',
    'b.md':
      '+++\ntitle = "Knots"\n+++\nIt rained all of last week, so I stayed in and tied some knots.\n'
  }
  const cwd = folderWith(files)
  const seen = []
  const keys = ['n', 'u', 'n', 's']
  choose.mockImplementation(({path}) => {
    seen.push([path.slice(-4), read(cwd, 'b.md').includes('topic = false')])
    return {index: 0, key: keys.shift()}
  })
  process.stdin.isTTY = process.stdout.isTTY = true
  vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  await review.run([cwd], {}, new Terminal())

  expect(seen).toEqual([
    ['b.md', false],
    ['a.md', true],
    ['b.md', false],
    ['a.md', true]
  ])
  expect(read(cwd, 'a.md')).toBe(files['a.md'])
})
