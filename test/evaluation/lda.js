import {Lda} from 'unified-topic/lda'
import {mean} from '../data.js'

export default function (load) {
  const documents = load('corpus-bbc')
  const labels = documents.map(({label}) => label)

  const scores = [1, 2, 3, 4, 5].map((seed) => {
    const described = new Lda({numberTopics: 5, seed}, documents).describeAll()
    return nmi(
      labels,
      described.map(({topic}) => topic)
    )
  })

  console.log(
    `NMI by seed: ${scores.map((score) => score.toFixed(3)).join(', ')}; mean ${mean(scores).toFixed(3)}`
  )
}

/** Get normalized mutual information, with the arithmetic mean. */
function nmi(a, b) {
  const sum = entropy(a) + entropy(b)
  return (
    (2 * (sum - entropy(a.map((value, index) => `${value} ${b[index]}`)))) / sum
  )
}

function entropy(values) {
  const counts = new Map()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return -[...counts.values()].reduce(
    (sum, count) =>
      sum + (count / values.length) * Math.log(count / values.length),
    0
  )
}
