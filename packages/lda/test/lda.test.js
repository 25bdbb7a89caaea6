import fs from 'node:fs'
import {expect, test} from 'vitest'
import {corpus} from '../../../fixtures/corpus.js'
import {Lda} from '../src/index.js'

const options = {numberTopics: 3, sweeps: 50}
const lda = new Lda(options, corpus)
const themeOf = (id) => id.split('-')[0]
const answers = (model) => [
  model.getTopics(),
  model.getTopicWords(),
  model.getDocuments(),
  model.getVocab(),
  model.describeAll(),
  model.infer('tide soil')
]
const one = (text, given, dictionary) =>
  new Lda({sweeps: 5, ...given}, [{id: 1, text}], dictionary)
const wordsOf = (model) => model.getVocab().map(({word}) => word)

test('finds the themes, with tags and related documents from the same one', () => {
  const described = lda.describeAll()
  expect(
    new Set(described.map(({id, topic}) => themeOf(id) + topic)).size
  ).toBe(3)
  expect(lda.getTopicWords().map(({score}) => score)).toEqual([
    1 / 3,
    1 / 3,
    1 / 3
  ])
  for (const {coherence} of lda.getTopics())
    expect(coherence).toBeGreaterThan(0)

  for (const [index, {id, mix, related, tags}] of described.entries()) {
    expect(mix.reduce((sum, share) => sum + share)).toBeCloseTo(1)
    expect(tags.filter((tag) => corpus[index].text.includes(tag))).toHaveLength(
      4
    )
    expect(new Set(related.map((other) => themeOf(other.id)))).toEqual(
      new Set([themeOf(id)])
    )
    expect(related.map((other) => other.id)).not.toContain(id)
  }
})

test('infers the same for a new document', () => {
  const {related, tags, topic} = lda.infer(
    'A ferry left the harbour on the tide.',
    {related: 1}
  )
  expect(topic).toBe(lda.describe('sea-0').topic)
  expect(tags.toSorted()).toEqual(['ferry', 'harbour', 'tide'])
  expect(related.map(({id}) => themeOf(id))).toEqual(['sea'])
  expect(lda.infer('zebra')).toEqual({
    mix: [1 / 3, 1 / 3, 1 / 3].map((x) => expect.closeTo(x)),
    topic: null,
    tags: [],
    related: []
  })
})

test('scores documents and words as lda-topic-model does', () => {
  expect(lda.getDocuments()[0].documents[0].score).toBe((30 + 10) / (30 + 30))
  expect(one('tide tide boat', {numberTopics: 1}).getVocab()).toEqual([
    {word: 'tide', count: 2, stopword: false, specificity: 1},
    {word: 'boat', count: 1, stopword: false, specificity: 1}
  ])
})

test('is the same for one seed, however it is trained or asked', async () => {
  const sweeps = []
  const trained = await Lda.train(
    {...options, onProgress: ({sweep}) => sweeps.push(sweep)},
    corpus
  )
  expect(answers(trained)).toEqual(answers(lda))
  expect(answers(lda)).toEqual(answers(lda))
  expect(sweeps).toHaveLength(50)
  expect(new Lda({seed: 2}, corpus).toJSON().documents).not.toEqual(
    new Lda(null, corpus).toJSON().documents
  )
})

test('stops when its signal aborts', async () => {
  const training = Lda.train(
    {sweeps: 1e9, signal: AbortSignal.timeout(20)},
    corpus
  )
  await expect(training).rejects.toMatchObject({name: 'TimeoutError'})
})

test('handles stop words, stems, ready tokens and awkward words', () => {
  expect(wordsOf(one('the ox tide 2020 boat', {}, ['Boat']))).toEqual(['tide'])
  expect(wordsOf(one('the ox tide', {}, {ox: false, tide: true}))).toEqual([
    'ox'
  ])
  expect(wordsOf(one('the tide', {displayingStopWords: true}))).toEqual([
    'the',
    'tide'
  ])
  expect(one('study studies studies', {stem: true}).getVocab()).toMatchObject([
    {word: 'studies', count: 3}
  ])
  expect(wordsOf(one(['New York', 'the', 'c++']))).toEqual(['New York', 'c++'])
  expect(wordsOf(one('constructor __proto__'))).toEqual([
    'constructor',
    '__proto__'
  ])
  expect(wordsOf(one('月亮的引力', {language: 'zh'}))).toEqual(['月亮', '引力'])
  expect(
    wordsOf(
      one(
        'tide '.repeat(2) +
          Array.from({length: 600}, (_, index) => `word${index}`).join(' ')
      )
    )
  ).toHaveLength(601)
})

test('prunes rare and common words', () => {
  const documents = Array.from({length: 60}, (_, id) => ({
    id,
    text: `common rare${id} pair${id >> 1}`
  }))
  const text = (given) =>
    new Lda({sweeps: 1, numberTopics: 1, ...given}, documents).getDocuments()[0]
      .documentVocab
  expect(text()).toHaveLength(30)
  expect(text({minDocuments: 1, maxDocumentShare: 1})).toHaveLength(91)
})

test.each([
  [{numberTopics: 1}, corpus],
  [{numberTopics: 20}, [{id: 1, text: 'tide boat'}]],
  [{sweeps: 0}, [...corpus, {id: 'empty', text: ''}]],
  [null, Array.from({length: 60}, (_, id) => ({id, text: 'tide'}))]
])('gives only finite numbers for odd corpus %#', (given, documents) => {
  const numbers = []
  JSON.stringify(
    answers(new Lda(given, documents)),
    (_, value) => (typeof value === 'number' && numbers.push(value), value)
  )
  expect(numbers.length).toBeGreaterThan(10)
  expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([])
})

test.each([
  [[{numberTopics: 0}, corpus], /`numberTopics`/],
  [[{alpha: '1'}, corpus], /`alpha`/],
  [[{minDocuments: 99}, corpus], /`minDocuments`/],
  [[null], /`documents`/],
  [[null, []], /empty `documents`/],
  [[null, [{id: 1}]], /`documents\[0]\.text`/],
  [[null, [corpus[0], corpus[0]]], /duplicate id `sea-0`/],
  [[null, [{id: 1, text: 'the'}]], /no words/],
  [[null, corpus, 'tide'], /`dictionary`/]
])('refuses bad input %#', (parameters, message) => {
  expect(() => new Lda(...parameters)).toThrow(message)
})

test('saves and loads a model whole', () => {
  const model = new Lda(
    {...options, stem: true},
    corpus,
    JSON.parse('{"__proto__": true, "boat": true}')
  )
  const loaded = Lda.fromJSON(JSON.stringify(model))
  expect(answers(loaded)).toEqual(answers(model))
  expect(JSON.stringify(loaded)).toBe(JSON.stringify(model))
})

test('opens a model of format version 1', () => {
  const model = Lda.fromJSON(
    fs.readFileSync(
      new URL('../../../fixtures/models/version-1.json', import.meta.url),
      'utf8'
    )
  )
  expect(
    model
      .getTopicWords()
      .map(({topicText}) => topicText)
      .sort()
  ).toEqual(['flour ovens', 'tides boat'])
  expect(model.describe('a')).toMatchObject({
    description: 'On the sea.',
    tags: ['tides', 'boat']
  })
  expect(model.infer('an oven').related[0].id).toBe(2)
})

test.each([
  [(saved) => JSON.stringify(saved).slice(0, 99), /damaged/],
  [() => ({}), /no saved topic model/],
  [(saved) => ({...saved, version: 2}), /version 2 is newer/],
  [(saved) => ({...saved, vocabulary: saved.vocabulary.slice(9)}), /damaged/],
  [(saved) => ({...saved, documents: saved.documents.slice(1)}), /damaged/],
  [(saved) => ({...saved, options: {numberTopics: 2}}), /damaged.*topics/]
])('refuses damaged model %#', (damage, message) => {
  expect(() => Lda.fromJSON(damage(lda.toJSON()))).toThrow(message)
})
