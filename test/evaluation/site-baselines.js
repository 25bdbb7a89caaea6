import {wordsOf} from '../../dist/core/languages/words.js'

/** Rank each page's others by the TF-IDF cosine of title and text. */
export function nearestByTfIdf(pages) {
  const counts = pages.map((page) => {
    const {isStopWord, split, stem} = wordsOf(page.language)
    const count = new Map()
    for (const word of split(`${page.title} ${page.plain}`))
      if (!isStopWord(word))
        count.set(stem(word), (count.get(stem(word)) ?? 0) + 1)
    return count
  })
  const frequencies = new Map()
  for (const count of counts)
    for (const term of count.keys())
      frequencies.set(term, (frequencies.get(term) ?? 0) + 1)

  const vectors = counts.map((count) => {
    const entries = [...count].map(([term, amount]) => [
      term,
      (1 + Math.log(amount)) * Math.log(pages.length / frequencies.get(term))
    ])
    const length = Math.hypot(...entries.map(([, weight]) => weight)) || 1
    return new Map(entries.map(([term, weight]) => [term, weight / length]))
  })

  return vectors.map((vector, own) =>
    vectors
      .map((other, index) => {
        let score = 0
        for (const [term, weight] of vector)
          score += weight * (other.get(term) ?? 0)
        return {index, score}
      })
      .filter(({index}) => index !== own)
      .sort((a, b) => b.score - a.score)
  )
}

/** Let the ten nearest tagged pages vote, add to that for a tag's name, and drop what scores under half the best. */
export function votedTags(page, nearest, tagLists) {
  const voters = nearest
    .filter(({index}) => tagLists[index].length > 0)
    .slice(0, 10)
  const total = voters.reduce((sum, {score}) => sum + score, 0) || 1
  const [title, text] = [page.title, page.plain].map((each) =>
    each.toLowerCase()
  )

  const ranked = [...new Set(tagLists.flat())]
    .map((tag) => {
      const name = tag.toLowerCase().replaceAll('-', ' ')
      const votes = voters.reduce(
        (sum, {index, score}) =>
          sum + (tagLists[index].includes(tag) ? score / total : 0),
        0
      )
      return {
        tag,
        score:
          votes +
          0.4 * title.includes(name) +
          0.05 * Math.log(text.split(name).length)
      }
    })
    .sort((a, b) => b.score - a.score)

  return ranked
    .filter(({score}) => score >= ranked[0].score / 2)
    .slice(0, 5)
    .map(({tag}) => tag)
}
