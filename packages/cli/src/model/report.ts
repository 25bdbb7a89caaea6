import type {Described, Topic} from '@unified-topic/lda'
import {printable} from '../terminal.js'
import {reportStyle} from './report-style.js'
import {percent, type Findings} from './table.js'

/** Markup that is safe, as against a string, which is text. */
interface Html {
  markup: string
}

/** The pages of a topic that show before the rest are unfolded. */
const shownPages = 5

/** Tell whether a text is a report of topics. */
export function isReport(text: string): boolean {
  return /^<!doctype html>[^]{0,400}default-src 'none'[^]{0,100}<title>Topics<\/title>/.test(
    text
  )
}

/** Write one page that needs no other file, script or font. */
export function toReport({documents, topics}: Findings): string {
  const used = topics
    .filter(({words}) => words.length > 0)
    .sort((a, b) => b.share - a.share)
  const largest = used[0]!.share
  const loose = documents.filter(({topic}) => topic === null)

  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta
        http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'"
      />
      <title>Topics</title>
      ${{markup: `<style>${reportStyle}</style>`}}
      <h1>
        ${count(used.length, 'topic')} in ${count(documents.length, 'page')}
      </h1>
      <nav class="bars">
        ${used.map((topic) => bar(html`<a href="#topic-${topic.id}">${nameOf(topic)}</a>`, topic.share / largest, percent(topic.share)))}
      </nav>
      ${used.map((topic) => section(topic, documents))}
      ${
        loose.length > 0
          ? html`<section>
              <h2>Pages with no topic</h2>
              ${pageList(loose)}
            </section>`
          : ''
      }
    </html>`.markup
}

function section(topic: Topic, documents: Described[]): Html {
  const {coherence, id, share, words} = topic
  const pages = documents
    .filter((page) => page.topic === id)
    .sort((a, b) => b.mix[id]! - a.mix[id]!)
  const rest = pages.slice(shownPages)

  return html`<section id="topic-${id}">
    <header>
      <h2>${nameOf(topic)}</h2>
      <p>
        Topic ${id} · ${percent(share)} of all words ·
        ${count(pages.length, 'page')} · coherence ${coherence.toFixed(2)}
      </p>
    </header>
    <div class="bars">
      ${words.map(({weight, word}) => bar(word, weight / words[0]!.weight, `${(100 * weight).toFixed(1)}%`))}
    </div>
    <div>
      ${pageList(pages.slice(0, shownPages))}
      ${
        rest.length > 0
          ? html`<details>
              <summary>${rest.length} more</summary>
              ${pageList(rest)}
            </details>`
          : ''
      }
    </div>
  </section>`
}

function pageList(pages: Described[]): Html {
  const items = pages.map(
    ({description = '', id, mix, topic}) =>
      html`<li>
        <b>${id}</b>
        <small>${topic === null ? '' : percent(mix[topic]!)}</small>
        <p dir="auto">${description}</p>
      </li>`
  )
  return html`<ul>
    ${items}
  </ul>`
}

function bar(label: Html | string, length: number, value: string): Html {
  return html`<span dir="auto">${label}</span
    ><i style="width: ${percent(length)}"></i><small>${value}</small>`
}

function nameOf({words}: Topic): string {
  return words
    .slice(0, 3)
    .map(({word}) => word)
    .join(', ')
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** Fill a template, escaping every value that is not markup already. */
function html(
  parts: TemplateStringsArray,
  ...values: Array<Html | Html[] | number | string>
): Html {
  const escaped = values.map((value) =>
    typeof value === 'object'
      ? [value]
          .flat()
          .map(({markup}) => markup)
          .join('')
      : printable(String(value)).replaceAll(
          /[&<>"']/g,
          (sign) => `&#${sign.charCodeAt(0)};`
        )
  )
  return {markup: String.raw({raw: parts}, ...escaped)}
}
