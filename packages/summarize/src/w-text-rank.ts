import {aFunction} from '@unified-topic/core'
import {iterateSentences} from '@unified-topic/core/prose'
import {textDataOf} from './syntax/response.js'
import {logWeightOf, sentencesIn} from './syntax/sentences.js'
import {tagSentence} from './syntax/tagger.js'
import type {
  SyntaxResponse,
  TaggedSentence,
  TokenWeightFunction
} from './syntax/types.js'
import {textRank} from './text-rank.js'

/** A sentence with its rank. */
export interface RankedSentence extends TaggedSentence {
  score: number
}

/** Ranks the sentences of a tagged text, with a weight for each token. */
export class WTextRank {
  readonly #sentences: TaggedSentence[]
  readonly #weigh: TokenWeightFunction

  /** Take a response of Google's `analyzeSyntax`, or English text to tag on this machine. */
  constructor(
    textData: SyntaxResponse | string,
    tokenWeightFunction?: TokenWeightFunction | null
  ) {
    this.#weigh = tokenWeightFunction ?? (() => 1)
    aFunction(this.#weigh, 'tokenWeightFunction')

    this.#sentences =
      typeof textData === 'string'
        ? Array.from(iterateSentences(textData), ({text, start}) =>
            tagSentence(text, start)
          )
        : sentencesIn(textDataOf(textData))
  }

  /** Get every sentence, the best first. */
  rankSentences(): RankedSentence[] {
    const scores = textRank(
      this.#sentences.map((sentence) => ({
        keys: sentence.keyTokens,
        length: sentence.text.content.length,
        logWeight: logWeightOf(sentence, this.#weigh)
      }))
    )

    return this.#sentences
      .map((sentence, index) => ({...sentence, score: scores[index]!}))
      .sort((a, b) => b.score - a.score)
  }
}
