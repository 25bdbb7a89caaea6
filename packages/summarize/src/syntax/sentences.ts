import {isRecord, unexpected} from '@unified-topic/common'
import type {
  TaggedSentence,
  TextData,
  TextSpan,
  Token,
  TokenWeightFunction
} from './types.js'

/** Put a sentence together with its tokens. */
export function tagged(text: TextSpan, tokens: Token[]): TaggedSentence {
  const keys = tokens.filter(
    ({partOfSpeech: {tag}}) => tag === 'NOUN' || tag === 'ADJ'
  )
  return {
    text,
    tokens,
    keyTokens: new Set(keys.map(({lemma}) => lemma.toLowerCase()))
  }
}

/** Deal a response's tokens out to its sentences by their text, since offsets have no known unit. */
export function sentencesIn(data: TextData): TaggedSentence[] {
  checkResponse(data)
  let next = 0

  const sentences = data.sentences.map(({text}) => {
    const first = next

    for (let token, offset = 0; (token = data.tokens[next]); next++) {
      const index = text.content.indexOf(token.text.content, offset)
      if (index === -1) break
      offset = index + token.text.content.length
    }

    return tagged(text, data.tokens.slice(first, next))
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

function checkResponse(data: unknown): void {
  if (
    !isRecord(data) ||
    !Array.isArray(data.sentences) ||
    !Array.isArray(data.tokens)
  ) {
    throw new TypeError(
      unexpected(
        data,
        'textData',
        'a string, or an object with `sentences` and `tokens`'
      )
    )
  }

  for (const list of ['sentences', 'tokens'] as const) {
    for (const [index, item] of (
      data[list] as Array<Partial<Token> | null>
    ).entries()) {
      const fields: Record<string, unknown> = {
        'text.content': item?.text?.content
      }
      if (list === 'tokens')
        Object.assign(fields, {
          lemma: item?.lemma,
          'partOfSpeech.tag': item?.partOfSpeech?.tag
        })

      for (const [name, value] of Object.entries(fields)) {
        if (typeof value === 'string') continue
        throw new TypeError(
          unexpected(value, `textData.${list}[${index}].${name}`, 'a string')
        )
      }
    }
  }
}
