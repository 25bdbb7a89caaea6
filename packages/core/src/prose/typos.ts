import {warnUnknownOptions} from '../index.js'
import {resolveOptions} from './options.js'

/** What a site may have in one object for all our plugins, beside the options of a topic. */
const shared = [
  'baseUrl',
  'excerpt',
  'first',
  'llmsTxt',
  'minConfidence',
  'sanitize',
  'summary',
  'title'
]

let known: Set<string> | undefined

/** Warn of options that no part of the package has, and that are not among the `own` of `user`. */
export function warnOfTypos(
  options: object | null | undefined,
  user: string,
  own: readonly string[] = []
): void {
  if (!options || typeof options !== 'object') return
  known ??= new Set([...Object.keys(resolveOptions()), ...shared])

  for (const [name, value] of Object.entries(options)) {
    if (known.has(name) || own.includes(name) || known.has(user + name))
      continue
    // A function may be called for every page.
    known.add(user + name)
    warnUnknownOptions({[name]: value as unknown}, [], `\`${user}\``)
  }
}
