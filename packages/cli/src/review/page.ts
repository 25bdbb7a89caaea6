import {log} from '@clack/prompts'
import {messageOf} from '@unified-topic/core'
import type {Writer} from '@unified-topic/describe/writer'
import {ask, type Request} from '@unified-topic/describe/writer/request'
import type {Target} from '@unified-topic/site/write/targets'
import {percent} from '../report/text.js'
import {printable} from '../terminal.js'
import {choose} from './choose.js'
import {editText} from './edit.js'

/** What the owner does with a page; `none` says that it wants no description. */
export type Decision = 'none' | 'quit' | 'skip' | 'undo' | {text: string}

const decisions: Record<string, Decision> = {
  n: 'none',
  q: 'quit',
  s: 'skip',
  u: 'undo'
}

/** A candidate that is less sure is not worth reading. */
const hopeless = 0.1

/** Show a page with its candidates, until the owner has decided. */
export async function reviewPage(
  {current, input, isPage, picked}: Target,
  request: Request,
  {
    canUndo,
    progress,
    writer
  }: {canUndo: boolean; progress: string; writer: Writer | undefined}
): Promise<Decision> {
  const {paragraphs, title} = request.material
  let candidates = [picked!, ...picked!.alternatives]
    .filter(({confidence, text}) => text && confidence >= hopeless)
    .map(({confidence, text}) => ({text, hint: percent(confidence)}))
  if (
    current.description &&
    !candidates.some(({text}) => text === current.description)
  )
    candidates.unshift({text: current.description, hint: 'written before'})

  for (;;) {
    const {index, key} = await choose({
      title: `${progress} ${title}`,
      path: input.path,
      opening: paragraphs.slice(0, 20).join(' '),
      candidates,
      keys: {
        e: candidates.length > 0 ? 'edit' : 'write',
        ...(writer && isPage && !request.status && {w: 'ask the writer'}),
        n: 'wants none',
        s: 'skip',
        ...(canUndo && {u: 'undo'}),
        q: 'quit'
      }
    })
    if (decisions[key]) return decisions[key]

    if (key === 'w') {
      log.step('Asking the writer…')
      const found = await ask(writer!, request, picked!).catch(
        (error: unknown) => ({text: '', warning: messageOf(error)})
      )
      if (found.warning) log.warn(printable(found.warning))
      else
        candidates = [
          {text: found.text, hint: 'the writer’s'},
          ...candidates.slice(0, 5)
        ]
      continue
    }

    const marked = candidates[index]?.text
    const text =
      key === 'e' || !marked
        ? await editText(printable(marked ?? ''), request.task)
        : marked
    if (text) return {text}
  }
}
