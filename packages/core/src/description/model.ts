import {loadModel} from '#model'
import {measures, type Features, type Rarities} from './features.js'

/** A number for being good, and one for being bad; what is neither is harmless. */
export type Pair = [good: number, bad: number]

/** A leaf, or the column to look at with the value that parts two branches. */
export type Tree =
  Pair | [column: number, limit: number, below: Tree, above: Tree]

/** What `npm run fit` makes: a logistic regression, and small boosted trees over its scores. */
export interface Model {
  rarities: Rarities
  bias: Pair
  /** The weights of the measures, in their order. */
  numbers: Pair[]
  words: ReadonlyMap<string, Pair>
  trees: Tree[]
  /** The slope and the offset that make the odds of a chosen sentence honest. */
  calibration: [number, number]
}

let current: Model | undefined

/** Get the model. */
export function model(): Model {
  if (current) return current
  const stored = JSON.parse(loadModel()) as Omit<
    Model,
    'rarities' | 'words'
  > & {
    rarities: Record<string, number>
    words: Record<string, Pair>
  }
  return (current = {
    ...stored,
    rarities: new Map(Object.entries(stored.rarities)),
    words: new Map(Object.entries(stored.words))
  })
}

/** Put another model in its place, as cross-validation does. */
export function useModel(other: Model): void {
  current = other
}

/** Get the chances that each sentence of an opening is a good description, and a bad one. */
export function chancesOf(features: Features[], given = model()): Pair[] {
  const scores = features.map((each) => linearScores(each, given))

  return columnsOf(features, scores).map((columns, index) => {
    let [good, bad] = scores[index]!

    for (let tree of given.trees) {
      while (tree.length === 4)
        tree = columns[tree[0]]! <= tree[1] ? tree[2] : tree[3]
      good += tree[0]
      bad += tree[1]
    }

    return softmax([good, bad])
  })
}

/** Add up the weights of a sentence's features. */
export function linearScores(
  {numbers, words}: Features,
  given: Pick<Model, 'bias' | 'numbers' | 'words'>
): Pair {
  let [good, bad] = given.bias

  for (let index = 0; index < numbers.length; index++) {
    good += numbers[index]! * given.numbers[index]![0]
    bad += numbers[index]! * given.numbers[index]![1]
  }

  for (const word of words) {
    const weights = given.words.get(word)
    good += weights?.[0] ?? 0
    bad += weights?.[1] ?? 0
  }

  return [good, bad]
}

const ofTitle = Object.keys(measures).indexOf('ofTitle')
const likePage = Object.keys(measures).indexOf('likePage')

/** Give the trees each sentence's measures and scores, and how it compares with the others. */
export function columnsOf(features: Features[], scores: Pair[]): number[][] {
  const chances = scores.map(softmax)
  const goods = chances.map(([good]) => good)
  const lead = (values: number[], index: number) =>
    values[index]! - Math.max(0, ...values.toSpliced(index, 1))
  const compared = [
    goods,
    ...[ofTitle, likePage].map((at) =>
      features.map(({numbers}) => numbers[at]!)
    )
  ]

  return features.map(({numbers}, index) => [
    ...numbers,
    ...chances[index]!,
    ...(chances[index - 1] ?? [-1, -1]),
    ...(chances[index + 1] ?? [-1, -1]),
    Math.max(0, ...goods.slice(0, index)),
    Math.max(0, ...goods.slice(index + 1)),
    chances.reduce((sum, [, bad]) => sum + bad, 0) / chances.length,
    ...compared.map((values) => lead(values, index))
  ])
}

/** Turn scores into chances. */
export function softmax([good, bad]: Pair): Pair {
  const total = 1 + Math.exp(good) + Math.exp(bad)
  return [Math.exp(good) / total, Math.exp(bad) / total]
}

/** Get the share of chosen descriptions with this chance that are good: the best of ten always looks a little better than it is. */
export function confidenceOf(chance: number): number {
  const [slope, offset] = model().calibration
  return (
    Math.round(
      100 / (1 + Math.exp(-offset) * ((1 - chance) / chance) ** slope)
    ) / 100
  )
}

/** Get how rare a word is on the web, from 0 to 1. */
export function rarityOf(word: string): number {
  return model().rarities.get(word) ?? 1
}
