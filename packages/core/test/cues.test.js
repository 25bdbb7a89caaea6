import {expect, test} from 'vitest'
import {languages} from '../src/languages/all.js'
import {plainText} from '../src/prose/index.js'
import {extractDescription} from '../../extract/src/index.js'
import {finish} from '../src/description/finish.js'
import {needOf} from '../src/description/stands-alone.js'
import {trim} from '../src/description/trim.js'

const head = 'Zork has a gleb of vond and frobs with one more plim in the dax'
const tail = 'quux '.repeat(30).trim()

/** For each kind of cue, whether a word of it does its work in a sentence of nonsense. */
function effectsIn(language) {
  const block = (text) => ({...plainText(text), language})
  const cut = (text) =>
    trim(block(text), {minChars: 50, maxChars: 160})?.text.slice(0, -1)
  const leans = (word) => needOf(block(`${word} zork.`)) === 'before'

  return {
    connective: leans,
    pronoun: leans,
    reference: (word) => needOf(block(`Zork ${word}.`)) === 'before',
    pointer: (word) => needOf(block(`Zork ${word} gleb.`)) === 'another',
    dangling: (word) =>
      !finish({block: block(`${head} ${word}`), items: []}, 160),
    summary: (word) =>
      extractDescription(`${word}: ${head}.`, {language}).startsWith('Zork'),
    qualifier: (word) => !cut(`${head} (${word} ${tail}).`),
    subordinate: (word) => !cut(`${word} ${head}; ${tail}.`)
  }
}

for (const {cues: lists, tag} of languages.filter(({cues}) => cues)) {
  const {cues} = (await import(`../src/languages/locales/${tag}.cases.js`))
    .default
  const effects = effectsIn(tag)

  test.each(Object.keys(lists).filter((kind) => effects[kind]))(
    `${tag}: each line of %s has a word that does its work`,
    (kind) => {
      const words = cues[kind].split('|')
      expect(words).toHaveLength(lists[kind].length)
      expect(words.filter((word) => !effects[kind](word))).toEqual([])
      expect(effects[kind]('blorp')).toBe(false)
    }
  )
}

const long =
  'the old stone piers of the many small fishing harbours of the northern coast'

test.each([
  [`We mend ${long} (${tail}).`, `We mend ${long}.`],
  [`We mend ${long}; ${tail}.`, `We mend ${long}.`],
  [`We mend ${long}, which ${tail}.`, `We mend ${long}.`],
  [`We mend ${long}, and it ${tail}.`, `We mend ${long}.`],
  [`We mend ${long}, and paint ${tail}.`, `We mend ${long}.`],
  [`We mend ${long} such as ${tail}.`, `We mend ${long}.`],
  [`We mend ${long}: ${tail}.`, `We mend ${long}.`],
  [`In this post, we mend ${tail}.`, `We mend ${tail}.`],
  [`We mend ${long} — ${tail} — and rods.`, undefined],
  [`We mend ${long}; but ${tail}.`, undefined],
  [`We mend ${long}; ${tail}; rods.`, undefined],
  [`We mend these: ${long}; ${tail}.`, undefined],
  [`We mend ${long}, and we ${tail} only in May.`, undefined],
  [`We say “mend ${long}; ${tail}”.`, undefined],
  [`The gauge of ${long}, which ${tail}, is old.`, undefined],
  [`The gauge records the sea at ${long} to help ${tail}.`, undefined],
  [`Gauges are on ${long}, ${'buoys '.repeat(12)}at sea, and rocks.`, undefined]
])('trims %j to %j', (text, expected) => {
  expect(
    trim({...plainText(text), language: 'en'}, {minChars: 50, maxChars: 160})
      ?.text
  ).toBe(expected)
})
