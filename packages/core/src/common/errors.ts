/** The refusal of input that is beyond a stated limit on size or nesting. */
export class LimitError extends RangeError {
  override name = 'LimitError'
}

/** The deepest nesting of elements, lists or quotes that is read. */
export const maxDepth = 512

/** Refuse nesting beyond `maxDepth`. */
export function checkDepth(depth: number): void {
  if (depth > maxDepth) {
    throw new LimitError(
      `Cannot read content nested deeper than the limit of ${maxDepth} levels`
    )
  }
}

/** Get the message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
