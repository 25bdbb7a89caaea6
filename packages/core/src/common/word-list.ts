/** Make a set of the words of a text, which keeps long lists readable. */
export function wordList(text: string): ReadonlySet<string> {
  return new Set(text.match(/\S+/g))
}

/** Make one case-insensitive pattern of alternatives, between a prefix and a suffix. */
export function anyOf(
  prefix: string,
  alternatives: readonly string[],
  suffix = ''
): RegExp {
  // With the `u` flag as well, compiling these takes longer than a whole run.
  return new RegExp(`${prefix}(?:${alternatives.join('|')})${suffix}`, 'i')
}
