import {intro, log, outro} from '@clack/prompts'
import {count, messageOf} from '@unified-topic/core'
import {descriptionOf} from '@unified-topic/describe'
import {isWeak} from '@unified-topic/core/description'
import {describeFlags, hasWriter, writerFlags} from '../describe-flags.js'
import {UsageError, type Command} from '../flags.js'
import {inputFlags} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {reviewPage} from '../review/page.js'
import {printable} from '../terminal.js'
import {changeOf, type Target} from '@unified-topic/site/write/targets'
import {targetsFrom} from '../write/describe-files.js'
import {writerFrom} from '../write/writer.js'

const review: Command = {
  usage: `Usage: topic review [flags] [files, folders, globs]

Go through the pages whose description is weak, the worst first.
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
      .sort((a, b) => confidenceOf(a) - confidenceOf(b))
    let saved = 0

    terminal.flush()
    intro(`${count(weak.length, 'page')} with a weak description`)

    for (const [index, target] of weak.entries()) {
      try {
        // Nobody should write a description that cannot be saved.
        await changeOf(target, target.picked)
        const decision = await reviewPage(
          target,
          `${index + 1}/${weak.length}`,
          optionsFrom(values),
          writer
        )
        if (decision === 'quit') break
        if (decision === 'skip') continue

        const change = await changeOf(
          target,
          descriptionOf(decision.text, {origin: 'author', confidence: 1}),
          true
        )
        for (const error of (await target.record.commit([change])).values())
          throw error
        saved++
      } catch (error) {
        log.error(printable(`${target.input.path}: ${messageOf(error)}`))
        process.exitCode = 1
      }
    }

    outro(
      `Saved ${count(saved, 'description')}; ${weak.length - saved} still weak`
    )
  }
}

export default review
