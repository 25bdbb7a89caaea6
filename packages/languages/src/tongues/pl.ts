import type {Language} from '../language.js'

/** Polish. */
export const pl: Language = {
  tag: 'pl',
  leading: 'np tzn tj tzw mgr inż ul św m.in ok',
  trailing: 'itd itp tys',
  ordinals: {}
}
