import type {Described} from '@unified-topic/lda'
import {percent, table} from '../report/text.js'
import type {Labelled} from './labels.js'

/** What `topic model` found. */
export interface Findings {
  topics: Labelled[]
  documents: Described[]
}

/** Write the topics, and then the pages, as tables. */
export function toTables({documents, topics}: Findings): string {
  const topicRows = topics
    .toSorted((a, b) => b.share - a.share)
    .map(({coherence, documents: count, id, keywords, share}) => [
      String(id),
      percent(share),
      String(count),
      coherence.toFixed(2),
      keywords.join(' ')
    ])
  const pageRows = documents.map(({id, mix, related, tags, topic}) => [
    String(id),
    topic === null ? '-' : `${topic} (${percent(mix[topic]!)})`,
    tags.join(', '),
    String(related[0]?.id ?? '')
  ])

  return [
    table([['Topic', 'Size', 'Pages', 'Coherence', 'Words'], ...topicRows]),
    table([['Page', 'Topic', 'Tags', 'Most related'], ...pageRows])
  ].join('\n\n')
}
