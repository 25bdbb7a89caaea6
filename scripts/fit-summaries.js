// Fits the summary's weights: which terms a reference summary uses, and which
// sentence matches it best. Only every other document is used, so that the
// rest can judge the result.
import fs from 'node:fs'
import {readString} from '../dist/extract/read.js'
import {readDocument, termsOf} from '../dist/summarize/document.js'
import {resolveSummaryOptions} from '../dist/summarize/options.js'
import {contextOf} from '../dist/summarize/score/context.js'
import {features} from '../dist/summarize/score/features.js'
import {
  measureTerms,
  sizeOf,
  termFeatures
} from '../dist/summarize/score/terms.js'
import {load, mean} from '../test/data.js'
import {rouge, summarySets} from '../test/evaluation/rouge.js'

const folder = process.argv[2]
if (!folder) throw new Error('Expected the data folder as an argument')

/** A sentence that is better by this much ROUGE should be `e` times as likely. */
const temperature = 0.04

const termNames = Object.keys(termFeatures)
const sentenceNames = Object.keys(features).filter(
  (name) => features[name].weight === undefined
)
const {reading, settings} = resolveSummaryOptions()
// Each choice has the measures of its options, and the chances that they should get.
const termChoices = []
const sentenceChoices = []

for (const [set] of summarySets) {
  for (const {text, references} of load(folder, set).filter(
    (_, index) => index % 2 === 0
  )) {
    const document = readDocument(
      readString(text, {...reading, format: 'text'}).prose,
      reading
    )
    const {candidates, words} = document
    const context = contextOf(document, settings)
    const used = references.map((reference) => termsOf(reference, words))

    for (const term of measureTerms(candidates).vocabulary) {
      const chance = mean(used.map((terms) => Number(terms.has(term.stem))))
      const measures = termNames.map((name) =>
        termFeatures[name](term, sizeOf(candidates.length))
      )
      termChoices.push({
        options: [measures, measures.map(() => 0)],
        target: [chance, 1 - chance]
      })
    }

    sentenceChoices.push({
      options: candidates.map((candidate, index) =>
        sentenceNames.map((name) =>
          Number(features[name].measure(candidate, index, context))
        )
      ),
      target: softmax(
        candidates.map(
          ({forms}) => gain(forms.actual, references) / temperature
        )
      )
    })
  }
}

const weights = {
  terms: fit(termNames, termChoices),
  sentences: fit(sentenceNames, sentenceChoices)
}

fs.writeFileSync(
  new URL('../packages/summarize/src/score/weights.ts', import.meta.url),
  `// Written by \`npm run fit\`.

/** The fitted weights of the features of terms and of sentences. */
export const weights: Record<'sentences' | 'terms', Record<string, number>> = ${JSON.stringify(weights, undefined, 2)}
`
)

/** Match a sentence with the nearest line of a reference too, so that length alone wins nothing. */
function gain(sentence, references) {
  return (
    (rouge(sentence, references) +
      rouge(
        sentence,
        references.flatMap((each) => each.split('\n'))
      )) /
    2
  )
}

/** Minimize the cross-entropy of the choices, with a slight ridge, by Adam. */
function fit(names, choices) {
  const state = names.map(() => ({weight: 0, momentum: 0, variance: 0}))

  for (let step = 1; step <= 400; step++) {
    const gradient = state.map(({weight}) => 0.3 * weight)

    for (const {options, target} of choices) {
      const chances = softmax(
        options.map((row) =>
          row.reduce((sum, x, at) => sum + x * state[at].weight, 0)
        )
      )

      for (const [index, row] of options.entries()) {
        for (let at = 0; at < row.length; at++)
          gradient[at] += (chances[index] - target[index]) * row[at]
      }
    }

    for (const [at, each] of state.entries()) {
      each.momentum += 0.1 * (gradient[at] - each.momentum)
      each.variance += 0.01 * (gradient[at] ** 2 - each.variance)
      each.weight -=
        (0.1 * each.momentum) /
        (Math.sqrt(each.variance / (1 - 0.99 ** step)) + 1e-9)
    }
  }

  return Object.fromEntries(
    names.map((name, at) => [name, Number(state[at].weight.toFixed(2))])
  )
}

function softmax(values) {
  const top = Math.max(...values)
  const powers = values.map((value) => Math.exp(value - top))
  const total = powers.reduce((sum, power) => sum + power, 0)
  return powers.map((power) => power / total)
}
