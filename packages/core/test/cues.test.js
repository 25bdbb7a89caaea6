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
function effectsIn(language, cues) {
  const block = (text) => ({...plainText(text), language})
  const cut = (text) =>
    trim(block(text), {minChars: 50, maxChars: 160})?.text.slice(0, -1)
  const leans = (word) => needOf(block(`${word} zork.`)) === 'before'
  const denied = `${head} ${cues.qualifier?.split('|')[0]} zork`

  return {
    connective: leans,
    pronoun: leans,
    reference: (word) => needOf(block(`Zork ${word}.`)) === 'before',
    pointer: (word) => needOf(block(`Zork ${word} gleb.`)) === 'another',
    dangling: (word) => !finish(block(`${head} ${word}:`), [], 160),
    summary: (word) =>
      extractDescription(`${word}: ${head}.`, {language}).startsWith('Zork'),
    clause: (word) => cut(`${head}, ${word} ${tail}.`) === head,
    bareClause: (word) => cut(`${head} ${word} ${tail}.`) === head,
    relative: (word) => cut(`${denied}, ${word} ${tail}.`) === denied,
    conjunction: (word) =>
      cut(`${head}, ${word} ${tail}.`) === head &&
      !cut(`${head}, zork, ${word} ${tail}.`),
    condition: (word) => !cut(`${head}; ${word} ${tail}.`),
    qualifier: (word) => !cut(`${head} (${word} ${tail}).`),
    subordinate: (word) => !cut(`${word} ${head}; ${tail}.`)
  }
}

for (const {cues: lists, tag} of languages.filter(({cues}) => cues)) {
  const {cues} = (await import(`../src/languages/locales/${tag}.cases.js`))
    .default
  const effects = effectsIn(tag, cues)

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

// The cues that only English has.
test.each([
  [
    `The gauge records the sea at ${long} to help ${tail}.`,
    `The gauge records the sea at ${long}.`
  ],
  [
    `The gauge records the sea at ${long} to warn the ${tail}.`,
    `The gauge records the sea at ${long}.`
  ],
  [
    `The gauge records the sea at ${long} through ${tail}.`,
    `The gauge records the sea at ${long}.`
  ],
  [
    `The gauge records the sea at ${long} with a ${tail}.`,
    `The gauge records the sea at ${long}.`
  ],
  [
    `The gauge records the sea at ${long} and replaces rods with a ${tail}.`,
    undefined
  ],
  [
    `The gauge records the sea at ${long} from rods through ${tail}.`,
    undefined
  ],
  [
    `Although ${long} are old, the gauges on ${long} are new.`,
    `The gauges on ${long} are new.`
  ],
  [
    `After years on ${long}, we have gauges on ${long}.`,
    `We have gauges on ${long}.`
  ],
  [
    `Storms broke ${long}, so we have put gauges on ${long}.`,
    `We have put gauges on ${long}.`
  ],
  [
    `Neap, a firm that serves ${long} of the whole cold kingdom of ours, went bankrupt on a cold and grey windy day.`,
    'Neap went bankrupt on a cold and grey windy day.'
  ],
  [`The gauge is not meant for ${long}, but for ${tail}.`, undefined],
  [
    `It is good for walking on ${long}, sailing out, fishing ${tail} or resting.`,
    undefined
  ],
  [`The gauge of ${long}, which ${tail}.`, undefined],
  [`We mend ${long}, which ${tail}.`, `We mend ${long}.`],
  [
    `Zork mends the gauges of ${long}, which ${tail}.`,
    `Zork mends the gauges of ${long}.`
  ],
  [
    `Zork supports gauges on ${long}, which ${tail}.`,
    `Zork supports gauges on ${long}.`
  ],
  [`List gauges on ${long}, which ${tail}.`, `List gauges on ${long}.`],
  [
    `Gauges are on ${long}, ${'buoys '.repeat(12)}at sea, and rocks.`,
    `Gauges are on ${long}, and rocks.`
  ],
  [
    `Gauges are really ${'rare '.repeat(28)}now.`,
    `Gauges are ${'rare '.repeat(28)}now.`
  ]
])('trims %j to %j', (text, expected) => {
  expect(
    trim({...plainText(text), language: 'en'}, {minChars: 50, maxChars: 160})
      ?.text
  ).toBe(expected)
})
