import type {Model} from './model.js'

/**
 * Score how much each list of words keeps together, from -1 to 1.
 *
 * The score is the mean normalized pointwise mutual information of its pairs, over documents.
 */
export function coherences({space}: Model, lists: number[][]): number[] {
  const holders = new Map(lists.flat().map((word) => [word, new Set<number>()]))
  const size = space.vectors.length

  for (const [document, {words}] of space.vectors.entries()) {
    for (const word of words) holders.get(word)?.add(document)
  }

  function association(a: Set<number>, b: Set<number>): number {
    let both = 0
    for (const document of a) if (b.has(document)) both++
    if (both === 0) return -1
    return both === size
      ? 1
      : Math.log((both * size) / (a.size * b.size)) / Math.log(size / both)
  }

  return lists.map((words) => {
    const scores = words.flatMap((a, index) =>
      words
        .slice(0, index)
        .map((b) => association(holders.get(a)!, holders.get(b)!))
    )
    return scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1)
  })
}
