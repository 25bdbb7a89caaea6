export {wordsOf, type Words} from './language.js'

export {Vocabulary, type Spelling} from './vocabulary.js'
