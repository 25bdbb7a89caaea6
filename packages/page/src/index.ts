export {dataOf, fieldIn, fieldOf, textOf, type Data} from './fields.js'
export {findFrontMatter, mayHaveFrontMatter} from './find.js'
export type {FrontMatter} from './kinds/kind.js'
export {
  isDraft,
  isPrivate,
  isTurnedOff,
  languageIn,
  ownDescription,
  ownDescriptionOrExcerpt,
  wantsDescription
} from './meaning.js'
export {includesAnother} from './includes.js'
