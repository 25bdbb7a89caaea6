export {wordsOf, type Words} from './language.js'
export {unspaced} from './tokens.js'
export {Vocabulary, type Spelling} from './vocabulary.js'
