import {expect, test} from 'vitest'
import {decode} from '../src/files/decode.js'

const text = 'The café’s open.'
const utf16 = (value) => Buffer.from(value, 'utf16le')
const bytes = (value) => Buffer.from(value, 'latin1')
const hex = (value) => Buffer.from(value, 'hex')

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFF' + text), text],
  ['UTF-16LE', utf16('\uFEFF' + text), text],
  ['UTF-16BE', utf16('\uFEFF' + text).swap16(), text],
  ['UTF-16LE with no mark', utf16(text), text],
  ['UTF-16BE with no mark', utf16(text).swap16(), text],
  ['Windows-1252', bytes('The caf\xE9\x92s open.'), text],
  [
    'French',
    bytes('La mar\xE9e monte tr\xE8s vite \xE0 Brest.'),
    'La marée monte très vite à Brest.'
  ],
  [
    'Shift_JIS',
    hex('92aa82cd88ea93fa82c993f189f1969e82bf82dc82b78142'),
    '潮は一日に二回満ちます。'
  ],
  ['a declared charset', bytes('<META CHARSET="windows-1251">\xC4\xE0'), 'Да'],
  [
    'a late charset',
    bytes(`<html>${'<link>'.repeat(2000)}<meta charset=koi8-r>\xE4\xC1`),
    'Да'
  ],
  ['a stale declaration', Buffer.from('<meta charset=latin1>é'), '>é'],
  [
    'a charset in a comment',
    bytes('<!-- <meta charset=koi8-r> -->The caf\xE9\x92s open.'),
    text
  ],
  [
    'a charset in an example',
    bytes('```\n<meta charset=koi8-r>\n```\nThe caf\xE9\x92s open.'),
    text
  ],
  ...[
    'La città è bella e il caffè è più buono.',
    'Perché così?',
    'Il a très bien préparé sa fête à la mer.',
    'El niño sueña con España.',
    'As lições são fáceis.'
  ].map((each) => [each, bytes(each), each]),
  ['cp949', bytes('# coding: cp949\n\xC1\xB6\xBC\xF6'), '조수'],
  ['cp936', bytes('# coding: cp936\n\xB3\xB1'), '潮'],
  ['euc_jp', bytes('# -*- coding: euc_jp -*-\n\xC4\xAC\xBC\xAE'), '潮汐']
])('decodes %s', async (_, input, end) => {
  const decoded = await decode(input)
  expect([decoded.text.slice(-end.length), decoded.doubt]).toEqual([
    end,
    undefined
  ])
})

test.each([
  ['Czech', 'Po\xE8as\xED je dnes p\xECkn\xE9 a mo\xF8e je klidn\xE9.'],
  ['Polish', 'Pszczo\xB3y utrzymuj\xB9 ciep\xB3o.'],
  [
    'Hungarian',
    'A m\xE9hek t\xE9len is melegen tartj\xE1k a kapt\xE1rt, er\xF5s a csal\xE1d.'
  ],
  ['Mac Roman', 'The caf\x8E\xD5s open.'],
  ['German in Mac Roman', 'Die Br\x9Fcke ist sch\x9An.']
])('asks for the encoding of %s', async (_, input) => {
  await expect(decode(bytes(input))).rejects.toThrow('--encoding')
})
