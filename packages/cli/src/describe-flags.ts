import {flagName, UsageError, type Flags, type Values} from './flags.js'

/** The flags that say which description a page gets. */
export const describeFlags: Flags = {
  first: {help: 'describe pages by their topic sentence'},
  summary: {help: 'describe pages by a summary'},
  minConfidence: {
    value: 'number',
    help: 'give no description that is less sure, from 0 to 1'
  },
  minChars: {value: 'number', help: 'the least length (default: 50)'},
  maxChars: {value: 'number', help: 'the greatest length (default: 160)'},
  ellipsis: {
    value: 'text',
    help: "what ends a sentence that is cut (default: '…')"
  }
}

/** The flags that name a language model. */
export const writerFlags: Flags = {
  writer: {
    value: 'text',
    help: 'the address of a language model to ask; its key is TOPIC_API_KEY'
  },
  model: {value: 'text', help: 'with --writer, the name of the model'},
  writerCommand: {
    value: 'text',
    help: 'a command that answers a prompt on its standard input'
  },
  timeout: {
    value: 'number',
    help: 'seconds to wait for one answer (default: 300)',
    needs: ['writer', 'writerCommand']
  }
}

/** The flags that put descriptions into front matter. */
export const writeFlags: Flags = {
  write: {help: "add a missing description to each file's front matter"},
  check: {help: 'list what --write would change, and exit 1 if anything'},
  refresh: {
    help: 'with --write, redo our descriptions where the prose has changed'
  },
  remove: {help: 'take out the descriptions that --write added'},
  minConfidence: {...describeFlags.minConfidence!, needs: ['write', 'check']},
  weak: {
    help: 'ask the writer only where the picked description is weak',
    needs: ['writer', 'writerCommand']
  },
  ...writerFlags,
  concurrency: {
    value: 'number',
    help: 'requests to the writer at a time (default: 1)',
    needs: ['writer', 'writerCommand']
  }
}

/** Tell whether the flags name a language model. */
export function hasWriter({model, writer, writerCommand}: Values): boolean {
  return (writer ?? writerCommand ?? model) !== undefined
}

/** Tell whether the flags ask for a change of front matter, and refuse those that mean nothing without one. */
export function writes(values: Values): boolean {
  if (values.write || values.check || values.remove) return true
  const idle = ['refresh', 'concurrency', ...Object.keys(writerFlags)].find(
    (name) => values[name] !== undefined
  )
  if (idle)
    throw new UsageError(
      `Unexpected \`${flagName(idle)}\` without \`--write\` or \`--check\``
    )
  return false
}
