import {expect, test} from 'vitest'
import {flatten} from '../src/corpus.js'
import {Random} from '../src/random.js'
import {Sampler} from '../src/sampler.js'

const texts = [
  [0, 0, 1],
  [1, 2]
]
const corpus = {vocabulary: [{}, {}, {}], ...flatten(texts)}

/** The chance of an assignment, up to a constant, as the product of the plain formula over its tokens. */
function weightOf(topics, {alpha, beta}) {
  const seen = []
  let weight = 1

  for (const [document, text] of texts.entries()) {
    for (const word of text) {
      const topic = topics[seen.length]
      const same = seen.filter((token) => token.topic === topic)
      const inDocument = same.filter(
        (token) => token.document === document
      ).length
      const ofWord = same.filter((token) => token.word === word).length
      weight *=
        ((inDocument + alpha) * (ofWord + beta)) / (same.length + 3 * beta)
      seen.push({document, topic, word})
    }
  }

  return weight
}

test.each([
  {alpha: 0.5, beta: 0.4, numberTopics: 3},
  {alpha: 0.2, beta: 0.05, numberTopics: 3}
])('draws from the distribution of the plain formula, with %j', (settings) => {
  const states = Array.from({length: 3 ** 5}, (_, state) =>
    state.toString(3).padStart(5, '0')
  )
  const weights = states.map((state) => weightOf([...state], settings))
  const total = weights.reduce((sum, weight) => sum + weight)
  const sampler = new Sampler(
    corpus,
    new Uint16Array(5),
    settings,
    new Random(1)
  )
  const visits = states.map(() => 0)
  const sweeps = 1_000_000

  for (let sweep = 0; sweep < sweeps; sweep++) {
    sampler.sweep()
    visits[sampler.topics.reduce((state, topic) => 3 * state + topic, 0)]++
  }

  const distance =
    weights.reduce(
      (sum, weight, state) =>
        sum + Math.abs(weight / total - visits[state] / sweeps),
      0
    ) / 2
  expect(distance).toBeLessThan(0.015)
})
