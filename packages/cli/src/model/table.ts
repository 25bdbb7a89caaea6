import type {Described, Topic} from '@unified-topic/lda'
import {printable} from '../terminal.js'

/** What `topic model` found. */
export interface Findings {
  topics: Topic[]
  documents: Described[]
}

/** Write a share as a percentage. */
export function percent(share: number): string {
  return `${Math.round(100 * share)}%`
}

/** Write the topics, and then the pages, as tables. */
export function toTables({documents, topics}: Findings): string {
  const topicRows = topics
    .toSorted((a, b) => b.share - a.share)
    .map(({coherence, documents: count, id, share, words}) => [
      String(id),
      percent(share),
      String(count),
      coherence.toFixed(2),
      words.map(({word}) => word).join(' ')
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

function table(given: string[][]): string {
  const rows = given.map((row) => row.map((cell) => printable(cell)))
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0)
  )
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd()
    )
    .join('\n')
}
