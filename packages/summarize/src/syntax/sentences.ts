import {unexpected} from '@unified-topic/core'
import type {
  TaggedSentence,
  TextData,
  TextSpan,
  Token,
  TokenWeightFunction
} from './types.js'

/** Put a sentence together with its tokens, of which `first` came before it. */
export function tagged(
  text: TextSpan,
  given: Token[],
  first = 0
): TaggedSentence {
  const tokens = given.map(({dependencyEdge: edge, ...token}) => ({
    ...token,
    lemma: token.lemma.toLowerCase(),
    ...(edge && {
      dependencyEdge: {...edge, headTokenIndex: edge.headTokenIndex - first}
    })
  }))
  const keys = tokens.filter(
    ({partOfSpeech: {tag}}) => tag === 'NOUN' || tag === 'ADJ'
  )
  return {
    text,
    tokens,
    keyTokens: new Set(keys.map(({lemma}) => lemma))
  }
}

/** Deal a response's tokens out to its sentences by their text, since offsets have no known unit. */
export function sentencesIn(data: TextData): TaggedSentence[] {
  let next = 0

  const sentences = data.sentences.map(({text}) => {
    const first = next

    for (let token, offset = 0; (token = data.tokens[next]); next++) {
      const index = text.content.indexOf(token.text.content, offset)
      if (index === -1) break
      offset = index + token.text.content.length
    }

    return tagged(text, data.tokens.slice(first, next), first)
  })

  if (next < data.tokens.length) {
    throw new RangeError(
      unexpected(
        data.tokens[next]!.text.content,
        `textData.tokens[${next}]`,
        'the next token of a sentence'
      )
    )
  }

  return sentences
}

/** Multiply the weights of a sentence's tokens, as logarithms so that nothing underflows. */
export function logWeightOf(
  sentence: TaggedSentence,
  weigh: TokenWeightFunction
): number {
  let sum = 0

  for (const [index, {text}] of sentence.tokens.entries()) {
    const weight: unknown = weigh(index, sentence)

    if (typeof weight !== 'number' || !(weight > 0 && weight < Infinity)) {
      const Kind = typeof weight === 'number' ? RangeError : TypeError
      throw new Kind(
        `Unexpected weight \`${String(weight)}\` for token \`${text.content}\` at index ${index}, expected a positive number`
      )
    }

    sum += Math.log(weight)
  }

  return sum
}
