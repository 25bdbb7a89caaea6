import type {Language} from '../language.js'

/** Turkish. */
export const tr: Language = {
  tag: 'tr',
  ordinals: {}
}
