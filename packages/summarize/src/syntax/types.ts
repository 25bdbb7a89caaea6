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

type Maybe<Value> = Value | null | undefined

type LooseSpan = Maybe<{content?: Maybe<string>; beginOffset?: Maybe<number>}>

/** A response as Google's own client types it: any field may be missing, and a tag or label may be its number. */
export interface SyntaxResponse {
  sentences?: Maybe<ReadonlyArray<{text?: LooseSpan}>>
  tokens?: Maybe<
    ReadonlyArray<{
      text?: LooseSpan
      partOfSpeech?: Maybe<{tag?: Maybe<number | string>}>
      lemma?: Maybe<string>
      dependencyEdge?: Maybe<{
        headTokenIndex?: Maybe<number>
        label?: Maybe<number | string>
      }>
    }>
  >
  language?: Maybe<string>
}

/** A sentence with its tokens, whose lemmas are in lower case and whose heads count from its first one. */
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
