import type {Data} from './fields.js'
import type {FrontMatter} from './kinds/kind.js'
import type {Status} from './status.js'

/** A page whose front matter has been read, once. */
export interface Page {
  source: string
  /** Where its front matter stands. */
  matter: FrontMatter | undefined
  /** Its fields, with those that it inherits from its site. */
  data: Data
  /** Why nothing may list it, if there is a reason. */
  status: Status | undefined
  /** How its front matter is broken, if it is. */
  problem: string | undefined
}
