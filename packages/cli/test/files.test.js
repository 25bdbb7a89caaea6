import {expect, test} from 'vitest'
import {folderWith, read, succeed, topic} from '../../../test/run.js'
import {filesIn} from '@unified-topic/site/files'
import {findFiles} from '../src/input/find.js'

const pages = (names) =>
  Object.fromEntries(names.map((name) => [name, 'Tides rise.\n']))
const fail = (_, error) => {
  throw error
}

test('a folder gives the files that Git lists', () => {
  const cwd = folderWith({
    ...pages([
      'a.md',
      'Draft.md',
      'draft.md',
      'mine.md',
      'build/b.md',
      '[x]/build/c.md',
      '[x]/d/e.md',
      '[x]/f/d/e.md'
    ]),
    '.gitignore': 'draft.md\nbuild/\n',
    '[x]/.gitignore': '!build/\nd/e.md\n'
  })
  succeed(
    'sh',
    [
      '-c',
      'git init -q && mkdir -p .git/info && echo mine.md > .git/info/exclude'
    ],
    {cwd}
  )

  expect(
    filesIn(cwd, fail)
      .map((file) => file.slice(cwd.length + 1))
      .sort()
  ).toEqual(
    succeed('git', ['ls-files', '-o', '--exclude-standard'], {cwd})
      .trim()
      .split('\n')
      .sort()
  )
})

const cwd = folderWith({
  ...pages([
    's.md',
    '1.md',
    '(group)/a.md',
    'group/b.md',
    'node_modules/n/n.md',
    'out/o.md'
  ]),
  '.git/HEAD': '',
  '.gitignore': 'out\n'
})

test.each([
  ['**/*.md', undefined, ['(group)/a.md', '1.md', 'group/b.md', 's.md']],
  ['(group)/*.md', undefined, ['(group)/a.md']],
  ['[slug].md', undefined, ['[slug].md']],
  ['[0-9]*.md', undefined, ['1.md']],
  ['{group,none}/*.md', undefined, ['group/b.md']],
  ['out/*.md', undefined, ['out/o.md']],
  ['', ['(group)', '{1,s}.md'], ['group/b.md']],
  ['**/*.md', ['group/**', '?.md'], []]
])('%j without %j', async (name, exclude, expected) => {
  const found = await findFiles([`${cwd}/${name}`], {exclude}, {failOn: fail})
  expect(found.map(({path}) => path.slice(cwd.length + 1))).toEqual(expected)
})

test.each([
  [['--report', '1.md', 's.md'], 'no earlier output'],
  [['--save', 's.md', '.'], 'an input'],
  [['--save', 'x', '--report', './x', '.'], 'the output of']
])('topic model %j replaces nothing', (args, reason) => {
  expect(topic(['model', ...args], {cwd})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason)
  })
  expect(read(cwd, '1.md') + read(cwd, 's.md')).toBe('Tides rise.\n'.repeat(2))
})

test('an earlier report is replaced, and is no input', () => {
  const cwd = folderWith(pages(['a.md', 'b.md']))
  const [first, second] = [1, 2].map(() =>
    topic(['model', '.', '--report', 'r.html'], {cwd})
  )
  expect(second).toEqual({...first, status: 0})
})

test('names a way to read a format that it does not, and reads a script by its first line', () => {
  const cwd = folderWith({
    'docs/a.rst': 'Tides\n=====\n\nSee :ref:`tides` for more.\n',
    'docs/b.md': 'Tides rise.',
    'a.vue':
      '<script>\n/** Shows a tide. */\n</script>\n<template><p>No.</p></template>',
    'bin/tool': '#!/usr/bin/env python3\n"""Adds tides."""',
    'a.ipynb': '{"cells": [{"cell_type": "markdown", "source": "Tides rise."}]}'
  })
  const run = (...args) => topic(args, {cwd})

  expect(run('docs/a.rst')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('pandoc -f rst')
  })
  expect(run('docs')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Passed over 1 file .*reStructuredText/)
  })
  expect(run('a.vue', '--format', 'comment').stdout).toBe('Shows a tide.\n')
  expect(run('bin').stdout).toBe('bin/tool\tAdds tides.\n')
  expect(run('--write', 'a.ipynb')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('notebook')
  })
})

test.each([
  [
    'a.rst',
    '.. _tides:\n\n=====\nTides\n=====\n\n:Author: Ann\n:Date: 2020\n\nTides *rise* twice\na day. See `this <a>`_.\n\n.. note:: No.\n'
  ],
  ['a.rst', 'Tides\r\n=====\r\n\r\nTides rise twice a day.\r\n'],
  [
    'a.adoc',
    '= Tides\nAnn Lee <ann@example.com>\nv1.0, 2020\n:toc:\n\nTides rise twice a day.\n\n[source]\n----\na\n----\n'
  ],
  ['a.adoc', '= Tides\nTides rise twice a day.\n'],
  ['a.org', '#+TITLE: Tides\n\n* Start\nTides rise twice a day.\n']
])('reads the plain opening of %s', (name, text) => {
  expect(topic([name], {cwd: folderWith({[name]: text})})).toEqual({
    status: 0,
    stdout: 'Tides rise twice a day.\n',
    stderr: ''
  })
})
