import {count} from '@unified-topic/core'
import {isWeak, resolveReading} from '@unified-topic/core/description'
import {createDescribe} from '@unified-topic/describe'
import {builtPagesIn} from '@unified-topic/site/built/folder'
import {pathFrom} from '@unified-topic/site/files'
import {formatOf, isNotebook} from '@unified-topic/site/sources/formats/kinds'
import {
  FrontMatterWriter,
  stepFor,
  type Report,
  type Wishes
} from '@unified-topic/site/write/front-matter'
import {targetsOf, type Target} from '@unified-topic/site/write/targets'
import {isMarkdown} from '@unified-topic/site/write/writable'
import {hasWriter} from '../describe-flags.js'
import {asUsage, UsageError, type Values} from '../flags.js'
import {findFiles} from '../input/find.js'
import {decodingFrom} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {printable, toJson, type Terminal} from '../terminal.js'

/** Read the pages that the arguments lead to, each with the description that it would get. */
export async function targetsFrom(
  names: string[],
  values: Values,
  terminal: Terminal
): Promise<Target[]> {
  if (names.length === 0 || names.includes('-'))
    throw new UsageError(
      'Expected files, folders or globs to write to, not standard input'
    )

  const built = names.find((name) => builtPagesIn(name, () => undefined))
  if (built)
    terminal.note(
      `\`${built}\` looks like a built site, which has no front matter: use \`topic postbuild ${built}\``
    )

  const options = optionsFrom(values)
  const describe = asUsage(() => createDescribe(options))
  const settings = {
    ...(await decodingFrom(values)),
    reading: resolveReading(options),
    describe: values.remove ? undefined : describe
  }
  const isWanted = (file: string) =>
    isMarkdown(formatOf(file)) && !isNotebook(file)
  return targetsOf(
    await findFiles(names, values, terminal, isWanted),
    settings,
    terminal
  )
}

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
  const wishes: Wishes = {
    ...values,
    ask: asked && (values.weak ? 'weak' : 'all')
  }
  const targets = await targetsFrom(names, values, terminal)
  const confidences = new Map(
    targets.map((target) => [target, target.current.written?.confidence])
  )
  const pages = new FrontMatterWriter(
    Boolean(values.check),
    reporter(confidences, values, terminal)
  )
  await pages.reconcile(targets)

  for (const [index, target] of targets.entries()) {
    await terminal.pause('Writing', index, targets.length)
    const step = stepFor(target, wishes)
    if (step === 'pick') await pages.put(target, target.picked)
    if (step !== 'keep') continue
    terminal.note(
      `${target.input.path}: Kept a writer’s description, though the prose has changed: give a writer to redo it`
    )
    if (values.check) process.exitCode = 1
  }

  await pages.flush()
  const forWriter = targets.filter((each) => stepFor(each, wishes) === 'ask')
  if (asked)
    await asking!.askAll(forWriter, targets, asked, values, terminal, pages)
  await pages.flush()

  // Only a run over a whole site has seen where its pages have moved to.
  for (const record of new Set(targets.map((each) => each.record)))
    if (
      !values.check &&
      !values.exclude &&
      names.some((name) => !pathFrom(name, record.root).startsWith('..'))
    )
      await record.prune()

  const bare = targets.filter(
    (each) =>
      each.lacksProse &&
      each.picked?.text &&
      confidences.get(each) === undefined
  ).length
  const weak = [...confidences.values()].filter((each) =>
    isWeak(each ?? 1)
  ).length
  if (bare > 0)
    terminal.note(
      `Left ${count(bare, 'page')} with only lists, notes or repeated text alone, since those describe nothing: write one with \`topic review\``
    )
  if (weak > 0 && !values.check)
    terminal.note(
      `${count(weak, 'written description')} ${weak === 1 ? 'is' : 'are'} weak: go through them with \`topic review\``
    )
}

function reporter(
  confidences: Map<Target, number | undefined>,
  {check, json}: Values,
  terminal: Terminal
): Report {
  return (target, {description: added, error, found}) => {
    const {path} = target.input
    if (error) return terminal.failOn(path, error)
    if (check) process.exitCode = 1
    if (found?.warning) terminal.note(`${path}: ${found.warning}`)

    const description = added || (target.current.description ?? '')
    confidences.set(target, added ? found?.confidence : undefined)
    terminal.print(
      json
        ? toJson({
            path,
            description,
            origin: found?.origin,
            confidence: found?.confidence,
            removed: added ? undefined : true
          })
        : `${printable(path)}\t${added ? '' : 'removed: '}${printable(description)}`
    )
  }
}
