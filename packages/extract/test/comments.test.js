import {resolveOptions} from '@unified-topic/prose'
import {expect, test} from 'vitest'
import {extractTopic} from '../src/index.js'
import {languages, topicOf} from '../src/internal.js'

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
  [
    'ts',
    "const a = '/** No. */', b = `\n/** No. */`, c = /[/*]/\nglob('src/**/*.js')\n/** Adds tides. */"
  ],
  [
    'ts',
    '/** @type {A} */\nlet a\n/**\n * Adds tides.\n * @param a The first.\n */'
  ],
  ['js', '/**\n * A long story.\n * @summary Adds tides.\n */'],
  ['js', '/**\n * @file Adds tides.\n * @author Ann\n */'],
  [
    'js',
    '/*! lib v1 */\n/**\n * @license MIT\n * Some terms.\n */\n/** Adds [tides]{@link T}. */'
  ],
  ['js', '/** Adds {@linkplain T|tides}. */'],
  ['js', '// @ts-check\n// Adds tides.\nlet a = 1 // No.'],
  [
    'java',
    "package a;\nchar c = '\"';\n/**\n * Adds {@link T#m(int, int) tides}.<p>More.\n */"
  ],
  ['java', '/** {@summary Adds tides.} More. */'],
  ['c', '#include <a.h>\n/**\n * @file tide.c\n * @brief Adds tides.\n */'],
  ['c', `/*\n${lines(' *')} */\n/*********\n * Adds tides.\n *********/`],
  [
    'go',
    `${lines('//')}\n//go:build linux\n\n// A note.\n\n// Adds tides.\npackage tide`
  ],
  [
    'rs',
    "// A note.\n#![no_std]\nfn a<'a>() {}\n/// Adds [tides](T).\n///\n/// More."
  ],
  [
    'py',
    `#!/usr/bin/python\n# -*- coding: utf-8 -*-\n${lines('#')}"""Adds tides.\n\nMore.\n"""`
  ],
  [
    'py',
    'a = """No."""\n# A note.\ndef f(a) -> int:\n    r\'\'\'\n    Adds\n    tides.\n    \'\'\''
  ],
  [
    'rb',
    '# frozen_string_literal: true\n\nputs "# No."\n# Adds tides.\nclass A; end'
  ],
  [
    'c',
    '/* Foo is free software; share it.\n */\n/* Author: Ann\n */\n/*\n * Adds    *\n * tides.  *\n */'
  ],
  ['rb', '=begin\nAdds tides.\n=end'],
  [
    'sh',
    '#!/bin/sh\n# shellcheck disable=SC1\necho $#\ncat <<EOF\n# No.\nEOF\n####\n# Adds tides.'
  ]
])('finds the doc comment of %s: %j', (extension, source) => {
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

test('ends a docstring’s topic with its first line', () => {
  const {text} = topicOf(
    '"""Add the tides\nSecond line."""',
    resolveOptions(),
    languages.get('py')
  )
  expect(text).toBe('Add the tides')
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
