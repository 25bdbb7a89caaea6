import {count} from '@unified-topic/core'
import type {Described} from '@unified-topic/lda'
import {foldedList, html, reportPage, type Html} from '../report/html.js'
import {percent} from '../report/text.js'
import type {Labelled} from './labels.js'
import type {Findings} from './table.js'

/** The pages of a topic that show before the rest are unfolded. */
const shownPages = 5

/** The title by which a report of topics is known. */
export const reportTitle = 'Topics'

/** Write the report of a topic model. */
export function toReport({documents, topics}: Findings): string {
  const used = topics
    .filter(({words}) => words.length > 0)
    .sort((a, b) => b.share - a.share)
  const largest = used[0]!.share
  const loose = documents.filter(({topic}) => topic === null)

  return reportPage(
    reportTitle,
    html`<h1>
        ${count(used.length, 'topic')} in ${count(documents.length, 'page')}
      </h1>
      <nav class="bars">
        ${used.map((topic) => bar(html`<a href="#topic-${topic.id}">${topic.label}</a>`, topic.share / largest, percent(topic.share)))}
      </nav>
      ${used.map((topic) => section(topic, documents))}
      ${
        loose.length > 0
          ? html`<section>
              <h2>Pages with no topic</h2>
              ${pageList(loose)}
            </section>`
          : ''
      }`
  )
}

function section(topic: Labelled, documents: Described[]): Html {
  const {coherence, id, share, words} = topic
  const pages = documents
    .filter((page) => page.topic === id)
    .sort((a, b) => b.mix[id]! - a.mix[id]!)

  return html`<section id="topic-${id}" class="columns">
    <header>
      <h2>${topic.label}</h2>
      <p>
        Topic ${id} · ${percent(share)} of all words ·
        ${count(pages.length, 'page')} · coherence ${coherence.toFixed(2)}
      </p>
    </header>
    <div class="bars">
      ${words.map(({weight, word}) => bar(word, weight / words[0]!.weight, `${(100 * weight).toFixed(1)}%`))}
    </div>
    <div>${pageList(pages)}</div>
  </section>`
}

function pageList(pages: Described[]): Html {
  const items = pages.map(
    ({description = '', id, mix, topic}) =>
      html`<b>${id}</b>
        <small>${topic === null ? '' : percent(mix[topic]!)}</small>
        <p dir="auto">${description}</p>`
  )
  return foldedList(items, shownPages)
}

function bar(label: Html | string, length: number, value: string): Html {
  return html`<span dir="auto">${label}</span
    ><i style="width: ${percent(length)}"></i><small>${value}</small>`
}
