import {aString, isRecord, unexpected} from '@unified-topic/core'
import type {SyntaxResponse, TextData, TextSpan, Token} from './types.js'

/** The tags of parts of speech, by their numbers. */
const tags =
  'UNKNOWN ADJ ADP ADV CONJ DET NOUN NUM PRON PRT PUNCT VERB X AFFIX'.split(' ')

/** Check a response of `analyzeSyntax`, and fill in the defaults that its format leaves out. */
export function textDataOf(response: SyntaxResponse): TextData {
  const isResponse =
    isRecord(response) &&
    ['sentences', 'tokens', 'language'].some((key) => key in response)
  const lists = isResponse
    ? [response.sentences ?? [], response.tokens ?? []]
    : [undefined]
  if (!lists.every(Array.isArray))
    throw new TypeError(
      unexpected(
        response,
        'textData',
        'a string, or an object with `sentences` and `tokens`'
      )
    )
  const {sentences, tokens} = response

  if (sentences?.length && !tokens)
    throw new TypeError(
      unexpected(tokens, 'textData.tokens', 'the tokens of its sentences')
    )

  return {
    sentences: (sentences ?? []).map((each, index) => ({
      text: spanOf(each?.text, `sentences[${index}]`)
    })),
    tokens: (tokens ?? []).map((token, index): Token => {
      const text = spanOf(token?.text, `tokens[${index}]`)
      const {dependencyEdge: edge, partOfSpeech} = token
      const tag = partOfSpeech?.tag ?? 0
      const lemma = token.lemma ?? text.content
      aString(lemma, `textData.tokens[${index}].lemma`)

      return {
        ...token,
        text,
        lemma,
        partOfSpeech: {
          ...partOfSpeech,
          tag: typeof tag === 'number' ? (tags[tag] ?? tags[0]!) : tag
        },
        dependencyEdge: edge
          ? {
              ...edge,
              headTokenIndex: edge.headTokenIndex ?? 0,
              label: String(edge.label ?? 'UNKNOWN')
            }
          : undefined
      }
    })
  }
}

function spanOf(
  text: {content?: unknown} | null | undefined,
  name: string
): TextSpan {
  aString(text?.content, `textData.${name}.text.content`)
  return text as TextSpan
}
