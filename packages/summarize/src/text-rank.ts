/** A sentence in the graph. */
export interface Vertex {
  /** Its distinct key words. */
  keys: Iterable<string | number>
  /** Its length in characters. */
  length: number
  /** The logarithm of its weight. */
  logWeight: number
}

const damping = 0.85

const maxRounds = 1000

/**
 * Rank sentences by weighted TextRank.
 *
 * An edge is the shared keys over `ln a + ln b`, for lengths `a` and `b`, times both weights.
 * The result is exact to the tolerance, though no pair is ever listed: see `Graph`.
 */
export function textRank(vertices: Vertex[], tolerance = 1e-6): Float64Array {
  const graph = new Graph(vertices, tolerance)
  const weights = weightsOf(vertices)
  // A sentence's own weight cancels when its edges are scaled to sum to 1.
  const outflow = graph.multiply(weights)
  const scores = new Float64Array(vertices.length).fill(1)
  const shares = new Float64Array(vertices.length)

  for (
    let round = 0, change = Infinity;
    round < maxRounds && change >= tolerance;
    round++
  ) {
    for (let index = 0; index < scores.length; index++) {
      shares[index] = outflow[index]! > 0 ? scores[index]! / outflow[index]! : 0
    }

    const inflow = graph.multiply(shares)
    change = 0

    for (let index = 0; index < scores.length; index++) {
      const score = 1 - damping + damping * weights[index]! * inflow[index]!
      change = Math.max(change, Math.abs(score - scores[index]!))
      scores[index] = score
    }
  }

  return scores
}

/**
 * The matrix of unweighted edges, in time and space linear in the text.
 *
 * With `u(x) = (x − c) / (x + c)`, the series
 * `1 / (x + y) = 2c / ((x + c)(y + c)) × Σ (u(x) u(y))ᵏ`
 * splits an edge into a factor for each end. So a product with the matrix needs
 * only running sums over the sentences that hold each key.
 */
class Graph {
  /** For each key that is shared, the sentences that hold it, one list after another. */
  readonly #holders: Int32Array
  readonly #ends: Int32Array
  /** For each term of the series, each sentence's factor. */
  readonly #factors: Float64Array[] = []

  constructor(vertices: Vertex[], tolerance: number) {
    const byKey = new Map<string | number, number[]>()

    for (const [index, {keys}] of vertices.entries()) {
      for (const key of keys) {
        if (byKey.get(key)?.push(index) === undefined) byKey.set(key, [index])
      }
    }

    const holders: number[] = []
    const ends: number[] = []

    for (const list of byKey.values()) {
      if (list.length < 2) continue
      for (const index of list) holders.push(index)
      ends.push(holders.length)
    }

    this.#holders = new Int32Array(holders)
    this.#ends = new Int32Array(ends)

    // With lengths of 1 the denominator would be 0.
    const logs = new Float64Array(
      vertices.map(({length}) => Math.log(Math.max(2, length)))
    )
    const sorted = logs.toSorted()
    const centre = Math.sqrt(sorted[0]! * sorted.at(-1)!)
    const ratio = ((sorted.at(-1)! - centre) / (sorted.at(-1)! + centre)) ** 2
    let factors = logs.map((x) => Math.sqrt(2 * centre) / (x + centre))

    for (let rest = 1; rest > tolerance / 10; rest *= ratio) {
      this.#factors.push(factors)
      factors = factors.map(
        (f, index) => (f * (logs[index]! - centre)) / (logs[index]! + centre)
      )
    }
  }

  multiply(vector: Float64Array): Float64Array {
    const holders = this.#holders
    const ends = this.#ends
    const result = new Float64Array(vector.length)

    for (const factors of this.#factors) {
      for (let key = 0, start = 0; key < ends.length; start = ends[key++]!) {
        const last = ends[key]! - 1

        // Summing from both ends leaves a sentence's own term out, with no subtraction to lose digits in.
        for (
          let step = 0, before = 0, after = 0;
          start + step <= last;
          step++
        ) {
          const a = holders[start + step]!
          const b = holders[last - step]!
          result[a]! += factors[a]! * before
          before += factors[a]! * vector[a]!
          result[b]! += factors[b]! * after
          after += factors[b]! * vector[b]!
        }
      }
    }

    return result
  }
}

/** A ratio of weights beyond `e` to this power makes no further difference. */
const widestGap = 40

/** Doubles hold this range of logarithms, with room for sums. */
const widestRange = 1300

/** Bring weights into the range of doubles; only their ratios matter. */
function weightsOf(vertices: Vertex[]): Float64Array {
  const levels = [...new Set(vertices.map(({logWeight}) => logWeight))].sort(
    (a, b) => a - b
  )
  const narrowed = new Map<number, number>()
  let range = 0

  for (const [index, level] of levels.entries()) {
    range += Math.min(widestGap, level - (levels[index - 1] ?? level))
    narrowed.set(level, range)
  }

  const scale = Math.min(1, widestRange / range)
  return new Float64Array(
    vertices.map(({logWeight}) =>
      Math.exp((narrowed.get(logWeight)! - range / 2) * scale)
    )
  )
}
