/** A piece of text, as Google's `analyzeSyntax` gives it. */
export interface TextSpan {
  content: string
  beginOffset?: number | undefined
}

/** A word or a sign, with its part of speech. */
export interface Token {
  text: TextSpan
  /** The `tag` is one of Google's, such as `NOUN`, `PRON` or `PUNCT`. */
  partOfSpeech: {tag: string}
  lemma: string
  dependencyEdge?: {headTokenIndex: number; label: string} | undefined
}

/** A response of Google's `analyzeSyntax`. */
export interface TextData {
  sentences: Array<{text: TextSpan}>
  tokens: Token[]
  language?: string | undefined
}

/** A sentence with its tokens. */
export interface TaggedSentence {
  text: TextSpan
  tokens: Token[]
  /** The lemmas of its nouns and adjectives, in lower case. */
  keyTokens: Set<string>
}

/** A function that gives a token's weight, above 0; a sentence's weight is the product. */
export type TokenWeightFunction = (
  tokenIndex: number,
  sentence: TaggedSentence
) => number
