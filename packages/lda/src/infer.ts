import type {Model} from './model.js'

const rounds = 50

/** Estimate a new document's tokens in each topic, by expectation–maximization with the topics fixed. */
export function inferCounts(
  {counts, state}: Model,
  tokens: Int32Array
): Float64Array {
  const {alpha, beta, numberTopics} = state.settings
  const occurrences = new Map<number, number>()
  for (const word of tokens)
    occurrences.set(word, (occurrences.get(word) ?? 0) + 1)

  const words = Array.from(occurrences, ([word, times]) => {
    const chances = new Float64Array(numberTopics).fill(beta)
    for (const {count, topic} of counts.of(word)) chances[topic]! += count
    // A topic that has no tokens would seem to like every word.
    const scale = (topic: number) =>
      counts.totals[topic]! &&
      1 / (counts.totals[topic] + beta * counts.wordCount)
    return {
      times,
      chances: chances.map((chance, topic) => chance * scale(topic))
    }
  })

  let expected = new Float64Array(numberTopics)

  for (let round = 0; round < rounds; round++) {
    const next = new Float64Array(numberTopics)

    for (const {chances, times} of words) {
      let total = 0
      for (let topic = 0; topic < numberTopics; topic++)
        total += chances[topic]! * (expected[topic]! + alpha)

      for (let topic = 0; topic < numberTopics; topic++) {
        next[topic]! +=
          (times * chances[topic]! * (expected[topic]! + alpha)) / total
      }
    }

    expected = next
  }

  return expected
}
