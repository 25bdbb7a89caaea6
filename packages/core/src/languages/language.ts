/** What is known of a language. Word lists are in lower case, with white space between the words. */
export interface Language {
  /** Its tag, without a region. */
  tag: string
  /** Letters that tell a text in it, where it has a script of its own. */
  script?: RegExp
  /** Or else its commonest words. */
  commonWords?: string
  /** How it puts text in lower case, where that differs from Unicode's default. */
  fold?: (text: string) => string
  /** What an apostrophe attaches to a word. */
  clitic?: RegExp
  /** The particles that it joins to a noun, and the endings that show a word to be none. */
  particles?: RegExp
  verbEndings?: RegExp
  /** Articles and prepositions, after which a run of words ends in a noun. */
  beforeNouns?: string
  /** Words that make no keyphrase, beside its stop words. */
  vagueWords?: string
  /** Its full stop, if that is not `.`. */
  fullStop?: string
  /** Whether it puts no space between words. */
  unspaced?: boolean
  /** Whether a space stands before `?` and `!`. */
  spacedMarks?: boolean
  /** Abbreviations that lead to the next word, and so end no sentence; each lacks its last stop. */
  leading?: string
  /** Abbreviations that may end a sentence, where the next word opens one. */
  trailing?: string
  /** Abbreviations that close a list, so that no name goes on after them. */
  closing?: string
  /** Abbreviations that stand before a number, and are plain words elsewhere. */
  beforeNumber?: string
  /** Words that open sentences far more often than they go on with a name. */
  openers?: string
  /** Where an ordinal is a number and a full stop, the words around one that tell it from a sentence end. */
  ordinals?: {before?: string; after?: string; beforeNames?: boolean}
  /** Words after which a capital letter is a label and no initial, as in `vitamin D`. */
  lettered?: string
  /** Verbs that tie a quotation to its speaker. */
  speechVerbs?: string
  /** Whether a lone small letter is a name, as in `solve for x`, and no abbreviation. */
  lettersAreNames?: boolean
  /** What marks a block as no prose; these count on every page, since few declare their language. */
  phrases?: Phrases
  /** What tells whether a sentence can describe its page. */
  cues?: Cues
}

/** Sources of case-insensitive patterns for whole words. */
export interface Cues {
  /** First words that tie a sentence to the one before, as `however` does. */
  connective?: string[]
  /** The connectives that a sentence is true and whole without. */
  filler?: string[]
  /** First words that stand for something said before. */
  pronoun?: string[]
  /** Words anywhere that lean on what was said before, as `do so` does. */
  reference?: string[]
  /** Words that point at another part of the page, as `below` does. */
  pointer?: string[]
  /** Words that cannot end a sentence. */
  dangling?: string[]

  /** Titles and labels of a summary. */
  summary?: string[]
  /** The start of what only adds to a statement, from the comma or space before it. */
  addition?: string[]
  /** `and` with the comma before it. */
  conjunction?: string[]
  /** First words that only name the page or the day. */
  frame?: string[]
  /** The start of a text that has its subject and its main verb. */
  statement?: string[]
  /** First words of what is only a clause of the sentence before. */
  fragment?: string[]
  /** Words that deny or limit, so that no part with one may be left out. */
  qualifier?: string[]
  /** First words of a clause that is no sentence by itself. */
  subordinate?: string[]
}

/** Sources of case-insensitive patterns. */
export interface Phrases {
  /** The words that a greeting begins with. */
  greeting?: string[]
  /** Words that flag a paragraph as a note, when punctuation sets them apart. */
  noticeLabel?: string[]
  /** Sentences about the state of the page or project, and not about its subject. */
  notice?: string[]
  /** Words that make a notice of a block that is set apart, as a quote or a line of italics is. */
  remark?: string[]
  /** Sentences about how far a project has come, and those that go on to warn of it. */
  status?: string[]
  caveat?: string[]
  /** Sentences with a link that only send the reader there. */
  signpost?: string[]
  /** Sentences that look back at the part before. */
  recap?: string[]
  /** The words that a byline ends with. */
  signature?: string[]
  /** The words that a byline, dateline or row of facts begins with. */
  byline?: string[]
  /** Names of facts, as they stand before a colon. */
  factLabel?: string[]
  /** The words that the credit of a picture begins with. */
  credit?: string[]
  /** The words that lead to a row of translations. */
  otherLanguages?: string[]
  /** Titles of sections whose text is not about the page's subject. */
  sideSection?: string[]
  /** Dates, times of day and reading times. */
  timestamp?: string[]
}
