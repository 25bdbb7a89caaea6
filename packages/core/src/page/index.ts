export {fieldIn, fieldOf, skim, textOf, type Data} from './fields.js'
export {findFrontMatter, mayHaveFrontMatter} from './find.js'
export {includesAnother} from './includes.js'
export type {FrontMatter} from './kinds/kind.js'
export {
  blurbOf,
  hasDescription,
  isPrivate,
  isTurnedOff,
  isYes,
  languageIn,
  ownDescription,
  wantsNothing
} from './meaning.js'
export type {Page} from './page.js'
export {
  dateIn,
  statusAt,
  statuses,
  statusIn,
  statusInHtml,
  type Status
} from './status.js'
export {descriptionInMarkdown} from './meta-tags.js'
export {wishOf} from './wishes.js'
