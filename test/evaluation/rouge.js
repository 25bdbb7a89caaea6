/** The sets of summaries, each with the number of sentences that it is scored on. */
export const summarySets = [
  ['summaries-cnn-dev', 3],
  ['summaries-scitldr-dev', 1]
]

/** Get ROUGE-N F1 on lower-cased words, with no stemming, against the best reference. */
export function rouge(text, references, size = 1) {
  const found = gramsOf(text, size)

  return Math.max(
    ...references.map((reference) => {
      const expected = gramsOf(reference, size)
      const total = found.length + expected.length
      const shared = found.filter((gram) => {
        const index = expected.indexOf(gram)
        return index !== -1 && expected.splice(index, 1)
      })
      return total && (2 * shared.length) / total
    })
  )
}

function gramsOf(text, size) {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
  return words
    .slice(size - 1)
    .map((_, index) => words.slice(index, index + size).join(' '))
}
