import {countWhile} from '../../dist/core/index.js'
import {softmax} from '../../dist/core/description/model.js'

const rounds = 160
const maxDepth = 5
const rate = 0.05
const bins = 24
const ridge = 60

/** The share of the columns that one tree may look at. */
const columnShare = 0.3

/** Boost trees that correct each row's `scores`, from its `columns`. */
export function fitTrees(rows, random) {
  const limits = rows[0].columns.map((_, column) => {
    const sorted = Float64Array.from(
      rows,
      ({columns}) => columns[column]
    ).sort()
    return [
      ...new Set(
        Array.from({length: bins - 1}, (_, bin) =>
          Number(
            sorted[Math.floor(((bin + 1) * rows.length) / bins)].toFixed(2)
          )
        )
      )
    ]
  })
  const binned = limits.map((own, column) =>
    Uint8Array.from(rows, ({columns}) =>
      countWhile(own, (limit) => limit < columns[column])
    )
  )
  const scores = rows.map((row) => [...row.scores])
  // For each row, the slope and the curvature of its loss, on both sides.
  const slopes = new Float64Array(4 * rows.length)
  const gainOf = (sums) =>
    sums[0] ** 2 / (sums[1] + ridge) + sums[2] ** 2 / (sums[3] + ridge)

  function grow(members, columns, depth) {
    const total = [0, 0, 0, 0]
    for (const row of members)
      for (let at = 0; at < 4; at++) total[at] += slopes[4 * row + at]
    let best = {gain: gainOf(total) + 1}

    for (const column of depth < maxDepth ? columns : []) {
      const sums = new Float64Array(4 * bins)
      const own = binned[column]
      const below = [0, 0, 0, 0]

      for (let at = 0; at < members.length; at++) {
        const from = 4 * members[at]
        const to = 4 * own[members[at]]
        sums[to] += slopes[from]
        sums[to + 1] += slopes[from + 1]
        sums[to + 2] += slopes[from + 2]
        sums[to + 3] += slopes[from + 3]
      }

      for (const bin of limits[column].keys()) {
        for (let at = 0; at < 4; at++) below[at] += sums[4 * bin + at]
        const gain =
          gainOf(below) + gainOf(total.map((sum, at) => sum - below[at]))
        if (gain > best.gain) best = {gain, column, bin}
      }
    }

    const {bin, column} = best

    if (column === undefined) {
      const leaf = [0, 2].map((at) =>
        Number(((-rate * total[at]) / (total[at + 1] + ridge)).toFixed(3))
      )
      for (const row of members)
        for (const side of [0, 1]) scores[row][side] += leaf[side]
      return leaf
    }

    const branch = (isBelow) =>
      grow(
        members.filter((row) => binned[column][row] <= bin === isBelow),
        columns,
        depth + 1
      )
    return [column, limits[column][bin], branch(true), branch(false)]
  }

  return Array.from({length: rounds}, () => {
    for (const [row, {grade, weight}] of rows.entries()) {
      const [good, bad] = softmax(scores[row])
      slopes[4 * row] = weight * (good - (grade === 2))
      slopes[4 * row + 1] = weight * good * (1 - good)
      slopes[4 * row + 2] = weight * (bad - (grade === 0))
      slopes[4 * row + 3] = weight * bad * (1 - bad)
    }

    return grow(
      Int32Array.from(rows.keys()),
      [...limits.keys()].filter(() => random() < columnShare),
      0
    )
  })
}
