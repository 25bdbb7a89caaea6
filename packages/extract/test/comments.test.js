import {resolveOptions} from '@unified-topic/core/prose'
import {expect, test} from 'vitest'
import {extractTopic} from '../src/index.js'
import {languages} from '../src/comments/languages/index.js'
import {topicOf} from '../src/extract-topic.js'

const mit = [
  'Copyright (c) 2020 Example',
  '',
  'Permission is hereby granted, free of charge, to any person.',
  '',
  'The above copyright notice shall be included in all copies.',
  '',
  'THE SOFTWARE IS PROVIDED "AS IS".'
]
const lines = (marker) => mit.map((line) => `${marker} ${line}\n`).join('')

test.each([
  [
    'ts',
    `#!/usr/bin/env node\n/**\n${lines(' *')} */\n/* eslint-disable */\n// A plain note.\n/** Adds tides. More. */`
  ],
  ['c', `/*\n${lines(' *')} */\n/* Adds tides. */`],
  ['go', `${lines('//')}\n// Adds tides.\npackage tide`],
  [
    'py',
    `#!/usr/bin/python\n# -*- coding: utf-8 -*-\n${lines('#')}"""Adds tides.\n\nMore.\n"""`
  ]
])('passes the licence of %s: %j', (extension, source) => {
  for (const text of [source, source.replaceAll('\n', '\r\n')]) {
    expect(
      topicOf(text, resolveOptions(), languages.get(extension))?.text
    ).toBe('Adds tides.')
  }
})

test.each([
  ['/** {@return the tide} */', 'Returns the tide.'],
  [
    '/** Calls {@code a. B} on a {@code List<T>}. More. */',
    'Calls a. B on a List<T>.'
  ],
  ['/** Gives a List<String> of tides. */', 'Gives a List<String> of tides.'],
  ['/** Adds tides\n<p>More. */', 'Adds tides'],
  ['/** Adds tides @param a */\nfunction add(a) {}', 'Adds tides'],
  ['// Wraps an [io.Reader] for tides.', 'Wraps an io.Reader for tides.'],
  [
    '#!/usr/bin/env python\n"""Calls __init__ with *args\nSecond line."""'.replace(
      '\nS',
      '\n\nS'
    ),
    'Calls __init__ with *args'
  ],
  ['/*.js files are skipped. More.', '/*.js files are skipped.'],
  ['//cdn.example.com/a.js is a URL.', '//cdn.example.com/a.js is a URL.'],
  ['// Copyright 2020 Example. All rights reserved.', '']
])('reads %j', (text, expected) => {
  expect(extractTopic(text)).toBe(expected)
})

test.each([
  [
    'let a\r\n/**\r\n * Tides\r\n * rise. More.\r\n */',
    'js',
    'Tides\r\n * rise.',
    3,
    4
  ],
  [
    '\uFEFF---\na: 1\n---\n\n# T\n\n> **Tides** &amp; \\*\n> rise. More.',
    '',
    '**Tides** &amp; \\*\n> rise.',
    7,
    3
  ],
  [
    '<!doctype html>\n<p>\n  Tides &lt; rise. More.</p>',
    '',
    'Tides &lt; rise.',
    3,
    3
  ]
])('locates the topic of %j', (text, extension, written, line, column) => {
  const {start, end} = topicOf(
    text,
    resolveOptions(),
    languages.get(extension)
  ).position
  expect(text.slice(start.offset, end.offset)).toBe(written)
  expect(start).toMatchObject({line, column})
})
