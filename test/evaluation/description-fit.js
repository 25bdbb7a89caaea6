import {readString} from '../../dist/extract/internal.js'
import {judgedIn} from '../../dist/description/description.js'
import {merits, scoreOf} from '../../dist/description/merits.js'
import {resolveDescriptionOptions} from '../../dist/description/index.js'
import {classify} from '../../dist/prose/index.js'

const wide = /[\u3040-\u30FF\u3400-\u9FFF]/g

/** Weights by judgement. The fit is pulled towards them, since ROUGE cannot tell a question or a signpost from a statement. */
const prior = {
  isTopic: 1.5,
  distance: -1.4,
  laterSections: -1.4,
  opensPassage: 0.4,
  namesSubject: 4.5,
  missesSubject: -0.5,
  statesAim: 2.5,
  defines: 0.9,
  isSummary: 7,
  instructs: -2,
  chats: -3,
  asks: -3,
  quotes: -2.5,
  isSignpost: -3.5,
  isCluttered: -3.5,
  isEdited: -0.5,
  isPair: -0.6,
  fullness: 0
}
const pull = 0.06
const names = Object.keys(merits)
const weightsOf = (values) =>
  Object.fromEntries(
    names.map((name, index) => [name, Number(values[index].toFixed(1))])
  )

/** Get the F1 of the words in a text's first 160 characters, each Chinese or Japanese character a word. */
export function rouge1(text, reference) {
  const wordsOf = (value) =>
    value
      .toLowerCase()
      .replaceAll(wide, ' $& ')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  const found = wordsOf(text.slice(0, 160))
  const left = wordsOf(reference)
  const total = found.length + left.length
  const shared = found.filter(
    (word) => left.includes(word) && left.splice(left.indexOf(word), 1)
  ).length
  return (200 * shared) / total
}

export function optionsOf({language, path, title}) {
  return {format: path.endsWith('.mdx') ? 'mdx' : 'markdown', language, title}
}

/** List a record's candidates, with all that a fit needs. */
export function candidatesOf(record) {
  const settings = resolveDescriptionOptions(optionsOf(record))
  const {prose} = readString(record.body, settings)
  const none = weightsOf(names.map(() => 0))

  return Array.from(
    judgedIn(prose, settings, classify(prose, settings)),
    (candidate) => ({
      ...candidate,
      base: scoreOf(candidate, none),
      features: names.map((name) => Number(merits[name](candidate))),
      rouge: rouge1(candidate.block.text.slice(0, 160), record.description)
    })
  )
}

/** Climb the expected ROUGE of a softmax over each page's candidates, with every site counting the same. */
export function fit(pages) {
  const sources = pages.map(({source}) => source)
  const siteCount = new Set(sources).size
  const shares = sources.map(
    (source) => 1 / siteCount / sources.filter((each) => each === source).length
  )
  const values = names.map((name) => prior[name])

  for (let step = 0; step < 300; step++) {
    const slope = values.map(
      (value, index) => pull * (prior[names[index]] - value)
    )

    for (const [page, {candidates}] of pages.entries()) {
      const odds = candidates.map(({base, features}) =>
        Math.exp(
          features.reduce(
            (sum, value, index) => sum + value * values[index],
            base
          )
        )
      )
      const total = odds.reduce((sum, each) => sum + each, 0)
      const expected = candidates.reduce(
        (sum, {rouge}, index) => sum + (rouge * odds[index]) / total,
        0
      )

      for (const [index, {features, rouge}] of candidates.entries()) {
        const gain = (shares[page] * (rouge - expected) * odds[index]) / total
        features.forEach((value, feature) => (slope[feature] += gain * value))
      }
    }

    slope.forEach((value, index) => (values[index] += 0.3 * value))
  }

  return weightsOf(values)
}
