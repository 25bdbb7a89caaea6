import {softmax} from '../../dist/core/description/model.js'

const epochs = 8
const numberRate = 0.1
const wordRate = 0.05

/** A word's weight is pulled to zero as hard as this many sentences against it would. */
const wordRidge = 9

/** Fit a logistic regression of good, harmless and bad by Adagrad; only the `known` words get weights. */
export function fitRegression(rows, known, random) {
  const size = rows[0].numbers.length + 1
  const indexes = new Map([...known].map((word, index) => [word, size + index]))
  const weights = new Float64Array(2 * (size + known.size))
  const squares = new Float64Array(weights.length).fill(0.3)
  const counts = new Float64Array(size + known.size)
  const coded = rows.map(({grade, numbers, weight, words}) => ({
    grade,
    weight,
    values: [...numbers, 1],
    columns: [
      ...Array(size).keys(),
      ...words.flatMap((word) => indexes.get(word) ?? [])
    ]
  }))
  for (const {columns} of coded) for (const column of columns) counts[column]++

  for (let epoch = 0; epoch < epochs; epoch++) {
    const order = coded
      .map((row) => [random(), row])
      .sort((a, b) => a[0] - b[0])

    for (const [, {columns, grade, values, weight}] of order) {
      const scores = [0, 0]

      for (let at = 0; at < columns.length; at++) {
        const value = at < size ? values[at] : 1
        scores[0] += weights[2 * columns[at]] * value
        scores[1] += weights[2 * columns[at] + 1] * value
      }

      const [good, bad] = softmax(scores)
      const errors = [
        weight * (good - (grade === 2)),
        weight * (bad - (grade === 0))
      ]

      for (let at = 0; at < columns.length; at++) {
        for (let side = 0; side < 2; side++) {
          const place = 2 * columns[at] + side
          const gradient =
            at < size
              ? errors[side] * values[at]
              : errors[side] +
                (wordRidge * weights[place]) / counts[columns[at]]
          squares[place] += gradient ** 2
          weights[place] -=
            ((at < size ? numberRate : wordRate) * gradient) /
            Math.sqrt(squares[place])
        }
      }
    }
  }

  const pairAt = (column) =>
    [0, 1].map((side) => Number(weights[2 * column + side].toFixed(2)))
  const words = Array.from(indexes, ([word, column]) => [word, pairAt(column)])

  return {
    bias: pairAt(size - 1),
    numbers: Array.from({length: size - 1}, (_, column) => pairAt(column)),
    words: new Map(
      words.filter(([, pair]) => pair.some((each) => Math.abs(each) > 0.085))
    )
  }
}
