import {expect, test} from 'vitest'
import {chancesOf, model, softmax} from '../src/description/model.js'

test('each tree adds the leaf that a sentence’s measures lead to', () => {
  const given = {
    bias: [0, 0],
    numbers: model().numbers.map(() => [0, 0]),
    words: new Map(),
    trees: [
      [0, 0.5, [1, 0], [0, 2]],
      [0.5, 0]
    ]
  }
  const sentence = (value) => ({
    numbers: given.numbers.map(() => value),
    words: []
  })

  expect(chancesOf([sentence(0.5), sentence(1)], given)).toEqual([
    softmax([1.5, 0]),
    softmax([0.5, 2])
  ])
})

test('the shipped model has trees that change its chances', () => {
  const features = [{numbers: model().numbers.map(() => 0), words: []}]
  expect(chancesOf(features)).not.toEqual(
    chancesOf(features, {...model(), trees: []})
  )
})
