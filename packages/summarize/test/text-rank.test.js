import fc from 'fast-check'
import {expect, test} from 'vitest'
import {WTextRank} from '../src/index.js'
import {textRank} from '../src/text-rank.js'

/** TextRank as it is defined, over every pair. */
function dense(vertices) {
  const rows = vertices.map((a) => {
    const logs = vertices.map((b) => {
      const shared =
        a === b ? 0 : a.keys.filter((key) => b.keys.includes(key)).length
      return (
        Math.log(shared / (Math.log(a.length) + Math.log(b.length))) +
        a.logWeight +
        b.logWeight
      )
    })
    const edges = logs.map((log) => Math.exp(log - Math.max(...logs)) || 0)
    return edges.map(
      (edge) => edge / edges.reduce((sum, each) => sum + each) || 0
    )
  })
  let scores = vertices.map(() => 1)

  for (let round = 0; round < 200; round++) {
    scores = vertices.map(
      (_, to) =>
        0.15 +
        0.85 * rows.reduce((sum, row, from) => sum + row[to] * scores[from], 0)
    )
  }

  return scores
}

test('agrees with the definition, for any weights', () => {
  const vertex = fc.record({
    keys: fc.uniqueArray(fc.nat(8), {maxLength: 4}),
    length: fc.integer({min: 2, max: 5000}),
    logWeight: fc.oneof(
      fc.double({min: -3, max: 3, noNaN: true}),
      fc.integer({min: -5000, max: 5000})
    )
  })

  fc.assert(
    fc.property(fc.array(vertex), (vertices) => {
      expect([...textRank(vertices)]).toEqual(
        dense(vertices).map((score) => expect.closeTo(score, 4))
      )
    }),
    {seed: 1, numRuns: 300}
  )
})

const sentences = [
  'Tides/NOUN rise/VERB',
  'They/PRON lift/VERB boats/NOUN and/CONJ tides/NOUN',
  'Boats/NOUN float/VERB'
]
const span = (content) => ({content, beginOffset: -1})
const response = {
  sentences: sentences.map((each) => ({
    text: span(each.replaceAll(/\/\w+/g, ''))
  })),
  tokens: sentences
    .flatMap((each) => each.split(' '))
    .map((each) => {
      const [word, tag] = each.split('/')
      return {text: span(word), lemma: word, partOfSpeech: {tag}}
    })
}

test('ranks a response, matching tokens by their text', () => {
  const [best] = new WTextRank(response).rankSentences()
  expect(best).toMatchObject({
    text: {content: 'They lift boats and tides'},
    keyTokens: new Set(['boats', 'tides'])
  })
  expect(best.tokens).toHaveLength(5)
  expect(best.score).toBeCloseTo((0.15 + 0.85 * 0.3) / (1 - 0.85 ** 2), 4)
})

test('tags a string, so that pronouns can be penalized', () => {
  const text =
    'They say that tides lift boats in the harbour. High tides lift boats. The harbour shelters boats. Tides fill the harbour.'
  const noPronouns = (index, {tokens}) =>
    tokens[index].partOfSpeech.tag === 'PRON' ? 0.01 : 1
  expect(new WTextRank(text).rankSentences()[0].text.content).toMatch(/^They/)
  expect(
    new WTextRank(text, noPronouns).rankSentences().at(-1).text.content
  ).toMatch(/^They/)
  expect(new WTextRank('').rankSentences()).toEqual([])
})

test.each([0, -1, NaN, Infinity, '1', undefined])(
  'refuses the weight %s',
  (weight) => {
    expect(() => new WTextRank(response, () => weight).rankSentences()).toThrow(
      /token `Tides`/
    )
  }
)

test('refuses what is no response', () => {
  expect(() => new WTextRank({})).toThrow(/`textData`/)
  expect(() => new WTextRank({...response, tokens: [{}]})).toThrow(/tokens\[0]/)
  expect(() => new WTextRank({...response, sentences: []})).toThrow(
    /tokens\[0]/
  )
})
