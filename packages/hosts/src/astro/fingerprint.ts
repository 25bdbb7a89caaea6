/** Write options so that a change of them shows, since Astro caches pages by what it can see. */
export function fingerprintOf(options: unknown): string {
  return JSON.stringify(options ?? {}, (_, value: unknown) =>
    typeof value === 'function' || value instanceof RegExp || value === Infinity
      ? String(value)
      : value
  )
}
