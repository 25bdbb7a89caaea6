import type {Corpus} from './corpus.js'

/** A document's distinct words in rising order, with TF-IDF weights of length 1. */
export interface Vector {
  words: Int32Array
  weights: Float32Array
}

/** A corpus in TF-IDF space. */
export interface Space {
  /** For each word, the number of documents that hold it. */
  frequencies: Int32Array
  vectors: Vector[]
}

/** Weigh the words of every document. */
export function spaceOf({starts, tokens, vocabulary}: Corpus): Space {
  const texts = Array.from(starts.subarray(1), (end, index) =>
    tokens.subarray(starts[index], end)
  )
  const frequencies = new Int32Array(vocabulary.length)

  for (const text of texts) {
    for (let index = 0; index < text.length; index++) {
      if (index === 0 || text[index] !== text[index - 1])
        frequencies[text[index]!]!++
    }
  }

  return {
    frequencies,
    vectors: texts.map((text) => vectorOf(text, frequencies, texts.length))
  }
}

/** Weigh one document's sorted tokens. */
export function vectorOf(
  text: Int32Array,
  frequencies: Int32Array,
  size: number
): Vector {
  const words: number[] = []
  const weights: number[] = []
  let squares = 0

  for (let start = 0, end = 0; start < text.length; start = end) {
    const word = text[start]!
    while (end < text.length && text[end] === word) end++
    const weight =
      (1 + Math.log(end - start)) * Math.log((size + 1) / frequencies[word]!)
    words.push(word)
    weights.push(weight)
    squares += weight * weight
  }

  const length = Math.sqrt(squares)
  return {
    words: new Int32Array(words),
    weights: new Float32Array(weights.map((weight) => weight / length))
  }
}

/** Get the cosine of the angle between two documents. */
export function cosine(a: Vector, b: Vector): number {
  let sum = 0

  for (let i = 0, j = 0; i < a.words.length && j < b.words.length;) {
    if (a.words[i]! < b.words[j]!) i++
    else if (a.words[i]! > b.words[j]!) j++
    else sum += a.weights[i++]! * b.weights[j++]!
  }

  return sum
}
