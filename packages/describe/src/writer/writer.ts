import {numberThat} from '@unified-topic/core'

/** A function that gives a language model's answer to a prompt. */
export type Writer = (prompt: string) => Promise<string>

/** What ends a writer's requests. */
export interface Limits {
  /** Milliseconds that one whole answer may take (default: `300000`). */
  timeout?: number | null | undefined
  /** Ends all requests. */
  signal?: AbortSignal | null | undefined
}

/** The failure of a request to a language model. */
export class WriterError extends Error {
  override name = 'WriterError'

  /** `isFatal` says that every other request would fail as well, as with a bad key. */
  constructor(
    message: string,
    readonly isFatal = false
  ) {
    super(message)
  }
}

/** The failure of a request whose prompt is more than the model can read. */
export class TooLongError extends WriterError {}

/** A small model on a laptop may need this many milliseconds for one answer. */
export const defaultTimeout = 300_000

/** No answer that is of use has more bytes than this. */
export const maxAnswerSize = 2_000_000

export const aTimeout = numberThat(
  'a positive number',
  (value) => value > 0 && value < 2 ** 31
)
