export {wordsOf, type Words} from './words/words-of.js'

export {Vocabulary, type Spelling} from './words/vocabulary.js'
