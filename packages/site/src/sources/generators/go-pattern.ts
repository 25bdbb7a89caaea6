const classes: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  digit: '0-9',
  lower: 'a-z',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f'
}

/** Turn one of Go's regular expressions into JavaScript's, if it has one. */
export function fromGoPattern(pattern: string): RegExp | undefined {
  const source = pattern
    .replaceAll(/\\Q(.*?)(?:\\E|$)/g, (_, text: string) =>
      text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    )
    // On a path, only the flag for case makes a difference.
    .replaceAll(/\(\?[imsU-]+\)/g, '')
    .replaceAll(/\(\?(?:[imsU-]+:|P<\w+>)/g, '(?:')
    .replaceAll(/\[:(\w+):\]/g, (all, name: string) => classes[name] ?? all)
    .replaceAll(/\\p([A-Z])/g, '\\p{$1}')
    .replaceAll('\\A', '^')
    .replaceAll('\\z', '$')
  const flags =
    (/\(\?[msU]*i/.test(pattern) ? 'i' : '') + (/\\p/i.test(source) ? 'u' : '')

  try {
    return source.includes('[:') ? undefined : new RegExp(source, flags)
  } catch {
    return undefined
  }
}
