import {describePage} from '@unified-topic/describe/page'
import {extractExcerpt} from '@unified-topic/excerpt'
import {detectFormat} from '@unified-topic/extract/detect'
import {topicOf} from '@unified-topic/extract/extract-topic'
import {fieldIn, skim} from '@unified-topic/core/page'
import {resolveOptions} from '@unified-topic/core/prose'
import {summarize} from '@unified-topic/summarize'
import {samples} from './samples.js'

const byId = (id: string) => document.getElementById(id)!
const source = byId('source') as HTMLTextAreaElement

/** The source is shown up to this many characters after its topic. */
const context = 400

/** Pasted text only ever becomes the text of an element. */
function element(name: string, text: string): HTMLElement {
  return Object.assign(document.createElement(name), {textContent: text})
}

const percent = (share: number) => `${Math.round(100 * share)}%`

function showTopic(text: string): void {
  const {start, end} = topicOf(text, resolveOptions())?.position ?? {}
  const [from = 0, to = 0] = [start?.offset, end?.offset]
  const mark = element('mark', text.slice(from, to))
  byId('topic').replaceChildren(
    text.slice(0, from),
    mark,
    text.slice(to, to + context)
  )
  byId('topic').scrollTop = mark.offsetTop - byId('topic').clientHeight / 2
}

function showDescription(text: string): void {
  const found = describePage(text)
  const {alternatives = [], confidence = 0} = found ?? {}
  const verdict =
    found?.origin === 'author'
      ? 'The author’s own'
      : `${percent(confidence)} confidence${found?.weak ? ': better write one' : ''}`

  byId('title').textContent =
    fieldIn(skim(text), ['title']) ??
    /^# (.+)|<title>(.*?)</m.exec(text)?.slice(1).join('') ??
    'Untitled'
  byId('description').textContent = found?.text ?? ''
  byId('confidence').textContent = found
    ? verdict
    : 'This page has no prose, or wants no description'
  byId('meter').setAttribute('value', String(confidence))
  byId('alternatives').replaceChildren(
    ...alternatives.map((each) =>
      element('li', `${each.text} (${percent(each.confidence)})`)
    )
  )
}

function showExcerpt(text: string): void {
  // The excerpt is sanitized, and in a template nothing loads.
  const {content} = Object.assign(document.createElement('template'), {
    innerHTML: extractExcerpt(text).html
  })
  for (const each of content.querySelectorAll('img, video, audio'))
    each.replaceWith(
      element('small', `[${each.getAttribute('alt') || each.localName}]`)
    )
  for (const link of content.querySelectorAll('a'))
    link.replaceWith(element('u', link.textContent))
  byId('excerpt').replaceChildren(content)
}

async function update(): Promise<void> {
  const text = source.value
  byId('problem').textContent = ''

  try {
    showTopic(text)
    showDescription(text)
    showExcerpt(text)
    const {extractive} = await summarize({
      [detectFormat(text, []) === 'html' ? 'html' : 'markdown']: text
    })
    byId('summary').replaceChildren(
      ...extractive.map((sentence) => element('li', sentence))
    )
  } catch (error) {
    byId('problem').textContent = String(error)
  }
}

function take(text: string): void {
  source.value = text
  void update()
}

for (const [name, text] of Object.entries(samples))
  byId('samples').append(
    Object.assign(element('button', name), {onclick: () => take(text)})
  )

source.addEventListener('input', () => void update())
take(Object.values(samples)[0]!)
