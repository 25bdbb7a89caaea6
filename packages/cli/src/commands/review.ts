import {intro, log, outro} from '@clack/prompts'
import {count, messageOf} from '@unified-topic/core'
import {descriptionOf} from '@unified-topic/describe'
import {isWeak} from '@unified-topic/core/description'
import {describeFlags, hasWriter, writerFlags} from '../describe-flags.js'
import {UsageError, type Command} from '../flags.js'
import {inputFlags} from '../input/inputs.js'
import {reviewPage, type Decision} from '../review/page.js'
import {printable} from '../terminal.js'
import type {Change} from '@unified-topic/site/write/record'
import {
  changeOf,
  turningOff,
  type Target
} from '@unified-topic/site/write/targets'
import {targetsFrom} from '../write/describe-files.js'
import {requestsAmong, writerFrom} from '../write/writer.js'

const review: Command = {
  usage: `Usage: topic review [flags] [files, folders, globs]

Go through the pages whose description is weak, those that are quickest to mend first.
What you take is saved in front matter at once, and is yours from then on.`,
  flags: {
    minChars: describeFlags.minChars!,
    maxChars: describeFlags.maxChars!,
    ...writerFlags,
    ...inputFlags
  },
  examples: [
    'topic review .',
    'topic review . --writer http://localhost:11434/v1 --model <name>'
  ],

  async run(names, given, terminal) {
    if (!process.stdin.isTTY || !process.stdout.isTTY) {
      throw new UsageError(
        'Cannot review without a terminal: list the weak pages with `topic describe --weak .`, or let a language model describe them with `topic --write . --refresh --weak --writer <url> --model <name>`'
      )
    }

    const values = {first: false, ...given}
    const writer = hasWriter(values) ? writerFrom(values).writer : undefined
    const targets = await targetsFrom(
      names.length > 0 ? names : ['.'],
      values,
      terminal
    )
    const confidenceOf = ({current, picked}: Target) =>
      (picked && (current.written ?? picked).confidence) ?? 1
    const weak = targets
      .filter((each) => isWeak(confidenceOf(each)))
      .sort((a, b) => confidenceOf(b) - confidenceOf(a))
    const requestOf = requestsAmong(targets, values)
    // What was done to each page so far.
    const history: Array<Change | undefined> = []

    terminal.flush()
    intro(`${count(weak.length, 'page')} with a weak description`)

    for (let target; (target = weak[history.length]);) {
      try {
        // Nobody should write a description that cannot be saved.
        await changeOf(target, target.picked)
        const decision = await reviewPage(target, requestOf(target), {
          canUndo: history.length > 0,
          progress: `${history.length + 1}/${weak.length}`,
          writer
        })
        if (decision === 'quit') break
        if (decision !== 'undo') history.push(await carryOut(decision, target))
        else if (await undo(history.at(-1), weak[history.length - 1]!))
          history.pop()
      } catch (error) {
        report(target, error)
        history.push(undefined)
      }
    }

    const saved = history.filter(Boolean).length
    outro(`Saved ${count(saved, 'page')}; ${weak.length - saved} still weak`)
  }
}

export default review

async function carryOut(
  decision: Exclude<Decision, 'quit' | 'undo'>,
  target: Target
): Promise<Change | undefined> {
  if (decision === 'skip') return
  const change =
    decision === 'none'
      ? await turningOff(target)
      : await changeOf(
          target,
          descriptionOf(decision.text, {origin: 'author', confidence: 1}),
          true
        )
  await commit(change, target)
  return change
}

/** Tell whether a page is as it was again. */
async function undo(
  change: Change | undefined,
  target: Target
): Promise<boolean> {
  try {
    if (change)
      await commit(
        {
          file: change.file,
          before: change.after,
          after: change.before,
          written: target.current.written
        },
        target
      )
    return true
  } catch (error) {
    report(target, error)
    return false
  }
}

async function commit(change: Change, {record}: Target): Promise<void> {
  for (const error of (await record.commit([change])).values()) throw error
}

function report({input}: Target, error: unknown): void {
  log.error(printable(`${input.path}: ${messageOf(error)}`))
  process.exitCode = 1
}
