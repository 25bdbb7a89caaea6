export type {Language} from './language.js'
export {guessLanguage} from './guess.js'
export {foldCase, languageNamed, lexiconOf, type Lexicon} from './lexicon.js'
export {phrases} from './phrases.js'
