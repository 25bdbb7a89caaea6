import {spawn} from 'node:child_process'
import {ofType, oneLine, resolve} from '@unified-topic/core'
import {
  aTimeout,
  defaultTimeout,
  maxAnswerSize,
  WriterError,
  type Limits,
  type Writer
} from './writer.js'

/** The options of `commandWriter`. */
export type CommandOptions = Limits

/** A shell exits with these where it cannot find or start the command. */
const notRunnable = [126, 127, 9009]

/** Make a writer that runs a shell command, with the prompt on its standard input and never on its line. */
export function commandWriter(
  command: string,
  options?: CommandOptions | null
): Writer {
  ofType(
    'a command',
    (value) => typeof value === 'string' && value.trim() !== ''
  )(command, 'command')
  const {timeout} = resolve(
    options,
    {timeout: defaultTimeout},
    {timeout: aTimeout}
  )
  const signal = options?.signal

  return (prompt) =>
    new Promise((resolve, reject) => {
      // In a group of its own, it can be ended with all that its shell has started.
      const detached = process.platform !== 'win32'
      const child = spawn(command, {
        shell: true,
        detached,
        env: {...process.env, TOPIC_API_KEY: undefined}
      })
      const output = {stdout: '', stderr: ''}
      const timer = setTimeout(
        () => fail(`The command gave no answer within ${timeout / 1000} s`),
        timeout
      )
      const stop = () => fail('The command was stopped')

      function fail(message: string, isFatal = false): void {
        reject(new WriterError(message, isFatal))

        try {
          process.kill(detached ? -child.pid! : child.pid!, 'SIGKILL')
        } catch {
          // It has ended by itself.
        }
      }

      for (const name of ['stdout', 'stderr'] as const) {
        child[name].setEncoding('utf8').on('data', (text: string) => {
          output[name] += text
          if (output[name].length > maxAnswerSize)
            fail('The command’s output has no end')
        })
      }

      signal?.addEventListener('abort', stop)
      child.on('error', ({message}) => fail(message, true))
      child.on('close', (status) => {
        clearTimeout(timer)
        signal?.removeEventListener('abort', stop)
        // Only the status tells of a failure, whose message may be on either stream.
        if (status === 0) return resolve(output.stdout)
        const said = oneLine(output.stderr.trim() || output.stdout).slice(-500)
        reject(
          new WriterError(
            `The command exited with ${status}: ${said}`,
            notRunnable.includes(status!)
          )
        )
      })
      // A command need not read its input.
      child.stdin.on('error', () => undefined).end(prompt)
    })
}
