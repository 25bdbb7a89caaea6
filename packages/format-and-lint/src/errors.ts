/** A mistake in the options, as against a problem in the code that is checked. */
export class UsageError extends Error {
  override name = 'UsageError'
}

/** Get the message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
