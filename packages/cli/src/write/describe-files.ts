import {count} from '@unified-topic/core'
import {isWeak} from '@unified-topic/core/description'
import type {PageDescription} from '@unified-topic/describe'
import {pathFrom} from '@unified-topic/site/files'
import {hasWriter} from '../describe-flags.js'
import {UsageError, type Values} from '../flags.js'
import {printable, toJson, type Terminal} from '../terminal.js'
import {Batch} from '@unified-topic/site/write/batch'
import {proseHashOf} from '@unified-topic/site/write/record'
import {changeOf, targetsOf, type Target} from './targets.js'

/** Add, redo or remove our description in each page, or with `--check` only list those pages. */
export async function describeFiles(
  names: string[],
  values: Values,
  terminal: Terminal
): Promise<void> {
  if (values.remove && (values.refresh || hasWriter(values)))
    throw new UsageError('Unexpected `--refresh` or a writer with `--remove`')

  const asking = hasWriter(values) ? await import('./ask-all.js') : undefined
  const asked = asking?.writerFrom(values)
  const {records, targets} = await targetsOf(names, values, terminal)
  const confidences = new Map(
    targets.map((target) => [target, target.current.written?.confidence])
  )
  const batch = new Batch()
  let withoutProse = 0

  async function apply(
    target: Target,
    given: PageDescription | undefined
  ): Promise<void> {
    const file = target.input.path
    const found = given?.reason === 'not-prose' ? undefined : given
    if (given && !found) withoutProse++
    if (!found && !target.current.written) return
    const change = await changeOf(target, found)
    const description = change.description || (target.current.description ?? '')

    function report(error?: unknown): void {
      if (error) return terminal.failOn(file, error)
      confidences.set(target, change.written?.confidence)
      if (found?.warning) terminal.note(`${file}: ${found.warning}`)
      terminal.print(
        values.json
          ? toJson({
              path: file,
              description,
              origin: found?.origin,
              confidence: found?.confidence,
              removed: change.description ? undefined : true
            })
          : `${printable(file)}\t${change.description ? '' : 'removed: '}${printable(description)}`
      )
    }

    if (values.check) {
      process.exitCode = 1
      return report()
    }

    await batch.add({change, record: target.record, report})
    if (found?.origin === 'writer') await batch.save()
  }

  // A page that has moved, or whose author has changed our description, changes only in the record.
  for (const {current, input, record} of values.check ? [] : targets) {
    const {bytes, written} = current
    const change = {file: input.path, before: bytes, after: bytes, written}
    if (!record.agrees(input.path, written))
      await batch.add({change, record, report: () => undefined})
  }

  await batch.save()
  const forWriter: Target[] = []

  for (const [index, target] of targets.entries()) {
    await terminal.pause('Writing', index, targets.length)
    const {current, input, picked} = target
    const step = stepFor(target, values)

    try {
      if (step === 'ask') forWriter.push(target)
      if (step === 'pick' && (current.written || picked?.text))
        await apply(target, picked)
      if (step === 'keep')
        terminal.note(
          `${input.path}: Kept a writer’s description, though the prose has changed: give a writer to redo it`
        )
      if (step === 'keep' && values.check) process.exitCode = 1
    } catch (error) {
      terminal.failOn(input.path, error)
    }
  }

  await batch.save()
  if (asked) await asking!.askAll(forWriter, asked, values, terminal, apply)
  await batch.save()

  // Only a run over a whole site has seen where its pages have moved to.
  for (const record of values.check || values.exclude ? [] : records)
    if (names.some((name) => !pathFrom(name, record.root).startsWith('..')))
      await record.prune()

  if (withoutProse > 0)
    terminal.note(
      `Left ${count(withoutProse, 'page')} with only lists or notes alone, since an item is no description: write one with \`topic review\``
    )

  const weak = [...confidences.values()].filter((each) =>
    isWeak(each ?? 1)
  ).length
  if (weak > 0 && !values.check)
    terminal.note(
      `${count(weak, 'written description')} ${weak === 1 ? 'is' : 'are'} weak: go through them with \`topic review\``
    )
}

/** Say what a page needs, if anything: the picked description, which may be none, a writer's, or a word on why it stays. */
function stepFor(
  {current: {written}, isPage, page, picked}: Target,
  values: Values
): 'ask' | 'keep' | 'pick' | undefined {
  if (values.remove) return written && 'pick'
  if (written && !values.refresh) return

  const isByWriter = written?.origin === 'writer'
  const isStale = !written || !picked || written.prose !== proseHashOf(page)
  const maySend =
    hasWriter(values) &&
    picked &&
    picked.origin !== 'author' &&
    isPage &&
    !page.status
  if (maySend && (isByWriter ? isStale : !values.weak || picked.weak))
    return 'ask'
  return isStale ? (isByWriter && picked ? 'keep' : 'pick') : undefined
}
