declare module 'snowball-stemmers' {
  export function algorithms(): string[]
  export function newStemmer(algorithm: string): {stem(word: string): string}
}

declare module 'stopword' {
  const lists: Record<string, string[] | undefined>
  export = lists
}
