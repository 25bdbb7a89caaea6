export {fieldIn, fieldOf, skim, textOf, type Data} from './fields.js'
export {findFrontMatter, mayHaveFrontMatter} from './find.js'
export {includesAnother} from './includes.js'
export type {FrontMatter} from './kinds/kind.js'
export {
  blurbOf,
  isPrivate,
  isTurnedOff,
  isYes,
  languageIn,
  ownDescription,
  wantsNothing
} from './meaning.js'
export type {Page} from './page.js'
export {
  isFuture,
  statusAt,
  statuses,
  statusIn,
  statusInHead,
  type Status
} from './status.js'
