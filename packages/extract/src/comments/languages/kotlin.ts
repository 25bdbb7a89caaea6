import type {Language} from '../language.js'
import {java} from './java.js'

/** Kotlin and Scala, which link a name by putting it in brackets. */
export const kotlin: Language = {
  ...java,
  extensions: 'kt kts scala',
  marks: [
    [
      /\[\[([\w.#]+)(?: ([^\]]+))?\]\]|(?<![\w\]])\[([A-Za-z_][\w.]*)\](?![([:])/g,
      ([, name, label, alone]) => label ?? name ?? alone!
    ]
  ]
}
