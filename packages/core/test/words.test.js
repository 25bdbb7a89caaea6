import {expect, test} from 'vitest'
import {wordsOf} from '../src/languages/words.js'

test.each([
  [
    'en',
    'The moon’s tides don’t keep running: see https://a.example/boats or a@b.example.',
    ['moon', 'tide', 'keep', 'run']
  ],
  ['de-CH', 'Die Häuser und das Haus', ['haus', 'haus']],
  ['fr', "L'océan et les marées", ['océan', 'mar']],
  ['ru', 'Приливы и отливы', ['прилив', 'отлив']],
  ['nb', 'båtene og båten', ['båt', 'båt']],
  ['zh', '月亮的引力', ['月亮', '引力']],
  ['tlh', 'the tides', ['the', 'tides']],
  ['en', 'constructor __proto__', ['constructor', '__proto__']]
])('finds the terms of %s: %s', (language, text, expected) => {
  const {isStopWord, split, stem} = wordsOf(language)
  expect(
    split(text)
      .filter((word) => !isStopWord(word))
      .map(stem)
  ).toEqual(expected)
})
