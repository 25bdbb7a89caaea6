import {isCancel, log, note, selectKey} from '@clack/prompts'
import {messageOf} from '@unified-topic/core'
import {resolvePolicy, type Options} from '@unified-topic/describe'
import type {Writer} from '@unified-topic/describe/writer'
import {ask, requestFor} from '@unified-topic/describe/writer/request'
import {percent} from '../report/text.js'
import {printable} from '../terminal.js'
import type {Target} from '@unified-topic/site/write/targets'
import {editText} from './edit.js'

/** What the owner does with a page. */
export type Decision = 'quit' | 'skip' | {text: string}

/** This much of a page's opening is shown. */
const openingLength = 400

/** Show a page with its candidates, until the owner takes one, skips it or quits. */
export async function reviewPage(
  target: Target,
  progress: string,
  options: Options,
  writer: Writer | undefined
): Promise<Decision> {
  const {current, input, isPage, page} = target
  const picked = target.picked!
  const request = requestFor(target.inSite.text, page.status, options)
  const {paragraphs, title} = request.material
  const opening = paragraphs.join(' ')
  const candidates = [picked, ...picked.alternatives]
    .filter(({text}) => text)
    .map(({confidence, text}) => ({text, hint: percent(confidence)}))
  if (
    current.description &&
    !candidates.some(({text}) => text === current.description)
  )
    candidates.unshift({text: current.description, hint: 'written before'})

  note(
    `${printable(input.path)}\n\n${printable(opening.slice(0, openingLength))}${opening.length > openingLength ? '…' : ''}`,
    `${progress} ${printable(title.slice(0, 60))}`
  )

  for (;;) {
    const key = await selectKey({
      message: 'Press a key',
      options: [
        ...candidates.map(({hint, text}, index) => ({
          value: String(index + 1),
          label: printable(text),
          hint
        })),
        {value: 'e', label: 'Edit the first, or write your own'},
        ...(writer && isPage && !request.status
          ? [{value: 'w', label: 'Ask the writer'}]
          : []),
        {value: 's', label: 'Skip'},
        {value: 'q', label: 'Quit'}
      ]
    })
    if (isCancel(key) || key === 'q') return 'quit'
    if (key === 's') return 'skip'

    if (key === 'w') {
      log.step('Asking the writer…')
      const found = await ask(writer!, request, picked).catch(
        (error: unknown) => ({text: '', warning: messageOf(error)})
      )
      if (found.warning) log.warn(printable(found.warning))
      else
        candidates.splice(
          0,
          Infinity,
          {text: found.text, hint: 'the writer’s'},
          ...candidates.slice(0, 8)
        )
      continue
    }

    const text =
      key === 'e'
        ? await editText(
            printable(candidates[0]?.text ?? ''),
            resolvePolicy(options).sentence
          )
        : candidates[Number(key) - 1]?.text
    if (text) return {text}
  }
}
