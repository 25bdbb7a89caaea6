import fc from 'fast-check'
import {expect, test} from 'vitest'
import {iterateSentences, splitSentences} from '../src/prose/index.js'

// A bar stands where a sentence ends.
test.each([
  ['Dr. Smith wrote it. |Mrs. Lane read it.'],
  ['It was Ada K. Byron. |Plan B. |The end.'],
  ['We sell pots, pans, etc. |Prices vary, e.g. Mondays.'],
  ['She left the U.K. |Then the U.K. Treasury called.'],
  ['Ask Marlow & Co. at noon, or see fig. 3. |I said no. |Fine.'],
  ['Jeopardy! airs daily, and Wham! plays on. |Great! |Watch it.'],
  [
    'At 9 a.m. Gov. Ames spoke. |She left the hall at 4 p.m. |Sen. Cole stayed.'
  ],
  ['Solve for x. |Answers vary, as in Roe v. Wade.'],
  ['It takes 5 ms. |Reads are slower.'],
  ['Load Chart.js 4.4.1 from https://a.example/b.c?d=e. |npm does the rest.'],
  ['Run `a. B! c` now. |Then stop.'],
  ["``Quoted,'' he said. |``And more,'' she said."],
  ['He said "Stop." |Then left.'],
  ['"Stop. Now!" she cried. |He did.'],
  ['It works (see below. Really) well. |(So they say.) |Try it.'],
  ['Well... maybe. |Or not... |Who knows?! |Nobody.'],
  ['Tides rise.[1] |They fall. [2] |Always.'],
  ['1) Open it |2) Close it'],
  ['No stop\n\n|but a blank line'],
  ['One line\r\ngoes on.\r\n\r\n|Next'],
  ['潮が満ちる。|「行こう。」と言った。|３．５メートルだ！'],
  ['ज्वार उठता है। |फिर गिरता है।'],
  ['Πού είσαι; |Εδώ; ', 'el'],
  ['Am 3. Mai kam er, z. B. per Zug. |Es steht auf Seite 12. |Dort.', 'de-AT'],
  ['Llegó la Dra. Ruiz. |¿Y tú?', 'es']
])('splits %j', (marked, language) => {
  const sentences = marked.split('|').map((sentence) => sentence.trim())
  expect(splitSentences(marked.replaceAll('|', ''), {language})).toEqual(
    sentences
  )
})

test('takes more abbreviations, with or without their stop', () => {
  const text = 'Ask Insp. Gadget or Capn. Hook.'
  expect(splitSentences(text)).toHaveLength(2)
  expect(splitSentences(text, {abbreviations: ['capn.']})).toEqual([text])
})

test('names a bad argument', () => {
  expect(() => splitSentences(1)).toThrow(/`text`/)
  expect(() => splitSentences('', {language: 'English'})).toThrow(RangeError)
})

test('keeps offsets, and loses nothing but white space', () => {
  const parts = fc.constantFrom(
    'a',
    'B',
    'Dr',
    '.',
    '. ',
    '!',
    '"',
    '(',
    ')',
    '`',
    '\n',
    ' ',
    '。',
    '1',
    '2',
    '😀'
  )

  fc.assert(
    fc.property(fc.string({unit: parts, maxLength: 40}), (text) => {
      const sentences = [...iterateSentences(text)]
      for (const each of sentences)
        expect(text.slice(each.start, each.end)).toBe(each.text)
      expect(
        sentences
          .map((each) => each.text)
          .join('')
          .replaceAll(/\s/g, '')
      ).toBe(text.replaceAll(/\s/g, ''))
    }),
    {seed: 1, numRuns: 2000}
  )
})
