import type {Lda, Topic} from '@unified-topic/lda'

/** A topic with the words that set it apart. */
export interface Labelled extends Topic {
  /** Its three most telling words. */
  label: string
  /** Its ten most telling words. */
  keywords: string[]
}

/** Label each topic by words that are common in it and rare in the others; no word labels two. */
export function labelledTopics(lda: Lda): Labelled[] {
  const totals = new Map(lda.getVocab().map(({count, word}) => [word, count]))
  const ranked = lda
    .getDocuments()
    .flatMap(({documentVocab, topic}) =>
      documentVocab.map(({count, word}) => ({
        topic,
        word,
        score: count * (count / totals.get(word)!) ** 2
      }))
    )
    .sort((a, b) => b.score - a.score)
  const topics = lda
    .getTopics()
    .map((topic) => ({...topic, keywords: [] as string[]}))
  const taken = new Set<string>()

  for (const {topic, word} of ranked) {
    const {keywords} = topics[topic]!
    if (keywords.length === 10 || taken.has(word)) continue
    keywords.push(word)
    taken.add(word)
  }

  return topics.map((topic) => ({
    ...topic,
    label: topic.keywords.slice(0, 3).join(', ') || `Topic ${topic.id}`
  }))
}
