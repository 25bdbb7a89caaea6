export type {Language} from './language.js'
export {languageNamed, lexiconOf, type Lexicon} from './lexicon.js'
export {phrases} from './phrases.js'
