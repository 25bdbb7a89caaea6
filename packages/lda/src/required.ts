import {Lda} from './lda.js'

/** What `require` gives: the class itself, as lda-topic-model did, with the named exports on it. */
export const required = Object.assign(Lda, {default: Lda, Lda})
