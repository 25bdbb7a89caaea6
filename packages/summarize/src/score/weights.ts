// Written by `npm run fit`.

/** The fitted weights of the features of terms and of sentences. */
export const weights: Record<'sentences' | 'terms', Record<string, number>> = {
  terms: {
    base: -2.14,
    size: 0.34,
    count: 0.98,
    lateness: -0.21,
    latenessBySize: -0.03,
    earlyCount: 0.41,
    earlyCountBySize: 0.07,
    inAim: 0.69
  },
  sentences: {
    tfidf: 2.26,
    textRank: 0.66,
    early: 1.65,
    opensParagraph: 0.06,
    aim: 1.27,
    finding: 0.43,
    personal: -0.79,
    question: -1.17,
    long: -0.87,
    short: -1.74
  }
}
