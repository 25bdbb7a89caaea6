import {count} from '@unified-topic/core'
import {WriterError} from '@unified-topic/describe/writer'
import {tokensIn} from '@unified-topic/describe/writer/prompt'
import {ask, requestFor} from '@unified-topic/describe/writer/request'
import type {FrontMatterWriter} from '@unified-topic/site/write/front-matter'
import pLimit from 'p-limit'
import type {Values} from '../flags.js'
import {optionsFrom} from '../input/settings.js'
import type {Terminal} from '../terminal.js'
import {changeOf, type Target} from '@unified-topic/site/write/targets'
import type {Asked} from './writer.js'

export {writerFrom} from './writer.js'

const atOnce = 4

/** Ask a writer about some pages, and hand on each answer as it comes; `--check` only counts. */
export async function askAll(
  targets: Target[],
  {stop, writer}: Asked,
  values: Values,
  terminal: Terminal,
  pages: FrontMatterWriter
): Promise<void> {
  const options = optionsFrom(values)
  let done = 0
  let tokens = 0

  await pLimit(atOnce).map(targets, async (target) => {
    const {current, input, inSite, page, picked} = target
    if (stop.signal.aborted) return

    try {
      // An answer that could not be saved is not worth paying for.
      await changeOf(target, picked)
      const request = requestFor(inSite.text, page.status, options)
      tokens += tokensIn(request.prompt)
      const found = values.check ? picked! : await ask(writer, request, picked!)

      if (found.text || values.check || current.written)
        await pages.put(target, found)
      else terminal.note(`${input.path}: ${found.warning}`)
      done++
      terminal.flush()
      terminal.progress('Asking', done, targets.length)
    } catch (error) {
      if (stop.signal.aborted) return
      terminal.failOn(input.path, error)
      if (error instanceof WriterError && error.isFatal) stop.abort()
    }
  })

  if (values.check)
    terminal.note(
      `${count(done, 'page')} would go to the writer, with about ${tokens} tokens at most. Nothing was sent`
    )
  if (stop.signal.aborted)
    terminal.note(
      `Stopped with ${count(targets.length - done, 'page')} left, since every request would fail`
    )
}
