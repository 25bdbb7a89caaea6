import {count, messageOf} from '@unified-topic/core'
import {WriterError} from '@unified-topic/describe/writer'
import {tokensIn} from '@unified-topic/describe/writer/prompt'
import {ask, type Outcome} from '@unified-topic/describe/writer/request'
import type {FrontMatterWriter} from '@unified-topic/site/write/front-matter'
import {changeOf, type Target} from '@unified-topic/site/write/targets'
import pLimit from 'p-limit'
import type {Values} from '../flags.js'
import type {Terminal} from '../terminal.js'
import {requestsAmong, type Asked} from './writer.js'

export {writerFrom} from './writer.js'

/** This many answers are held back, until they show that the model is good enough. */
const trialSize = 5
const tooManyRefused = 3

/** This many requests in a row that fail in one way end the run. */
const tooManyAlike = 3

/** Ask a writer about some of a site's pages, and hand on each answer as it comes; `--check` only counts. */
export async function askAll(
  targets: Target[],
  all: Target[],
  {stop, writer}: Asked,
  values: Values,
  terminal: Terminal,
  pages: FrontMatterWriter
): Promise<void> {
  const requestOf = requestsAmong(all, values)
  const held: Array<[Target, Outcome]> = []
  let failures: string[] = []
  let isTrusted = Boolean(values.check)
  let isTooWeak = false
  let [done, tokens, written] = [0, 0, 0]

  async function release(): Promise<void> {
    for (const [target, found] of held.splice(0)) {
      written += Number(found.origin === 'writer')
      if (values.check) await pages.put(target, found)
      else if (
        found.warning &&
        (target.current.written || !found.text || target.lacksProse)
      )
        terminal.note(
          `${target.input.path}: ${found.warning}. Left it as it was`
        )
      else
        await pages.put(
          target,
          found.warning
            ? {...found, warning: `${found.warning}. Took the page’s own words`}
            : found
        )
    }
  }

  async function take(target: Target, found: Outcome): Promise<void> {
    held.push([target, found])
    const refused = held.filter(([, each]) => each.refused !== undefined)
    isTrusted ||=
      held.filter(([, {origin}]) => origin === 'writer').length >
      trialSize - tooManyRefused
    if (isTrusted) return release()
    if (refused.length < tooManyRefused) return

    const [{input}, example] =
      refused.find(([, each]) => each.refused) ?? refused[0]!
    isTooWeak = true
    stop.abort()
    terminal.fail(
      `This model is too weak: ${refused.length} of its first ${held.length} answers failed the checks, so none was saved. Try a larger one. For ${input.path} it wrote “${example.refused!.slice(0, 200)}”. ${example.warning}`
    )
  }

  await pLimit(Number(values.concurrency ?? 1)).map(targets, async (target) => {
    if (stop.signal.aborted) return

    try {
      // An answer that could not be saved is not worth paying for.
      await changeOf(target, target.picked)
      const request = requestOf(target)
      tokens += tokensIn(request.prompt)
      const found = values.check
        ? target.picked!
        : await ask(writer, request, target.picked!)
      if (stop.signal.aborted) return
      await take(target, found)
      failures = []
      done++
      terminal.flush()
      terminal.progress('Asking', done, targets.length)
    } catch (error) {
      if (stop.signal.aborted) return
      terminal.failOn(target.input.path, error)
      if (!(error instanceof WriterError)) return
      const kind = messageOf(error).replaceAll(/\d+/g, '')
      failures = [...failures.filter((each) => each === kind), kind]
      if (error.isFatal || failures.length >= tooManyAlike) stop.abort()
    }
  })

  if (isTooWeak) return
  await release()
  if (values.check)
    terminal.note(
      `${count(done, 'page')} would go to the writer, with about ${tokens} tokens at most. Nothing was sent`
    )
  if (stop.signal.aborted)
    terminal.note(
      `Stopped with ${count(targets.length - done, 'page')} left, since every request would fail`
    )
  if (written > 0)
    terminal.note(
      `A model wrote ${count(written, 'description')}. Read them before you publish: no check can tell whether they are true`
    )
}
