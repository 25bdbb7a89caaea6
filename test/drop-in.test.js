import {createRequire} from 'node:module'
import {WTextRank} from 'unified-topic/summarize'
import {expect, test} from 'vitest'

const require = createRequire(import.meta.url)

test('`require` gives the function of text-summarization, which takes a Buffer', async () => {
  const summarize = require('unified-topic/summarize')

  expect(
    (await summarize({html: Buffer.from('<p>Cafés open.</p>')})).extractive
  ).toEqual(['Cafés open.'])
  await expect(
    summarize({html: Buffer.from('Cafés', 'latin1')})
  ).rejects.toThrow(/not UTF-8/)
  expect(Object.keys(summarize).sort()).toEqual([
    'WTextRank',
    'default',
    'rehypeSummary',
    'remarkSummary',
    'summarize'
  ])
})

test('`require` gives the class of lda-topic-model', () => {
  const Lda = require('unified-topic/lda')

  expect(
    new Lda({numberTopics: 1}, [{id: 1, text: 'Tides rise.'}]).getVocab()
  ).toHaveLength(2)
  expect([Lda.Lda, Lda.default]).toEqual([Lda, Lda])
})

test('WTextRank counts heads within a sentence, lowers lemmas, and takes what Google leaves out', () => {
  const token = (content, tag, headTokenIndex) => ({
    text: {content},
    lemma: content,
    partOfSpeech: {tag},
    dependencyEdge: {headTokenIndex, label: 'ROOT'}
  })
  const response = {
    sentences: [{text: {content: 'Tides'}}, {text: {content: 'Ann sails'}}],
    tokens: [
      token('Tides', 6, null),
      token('Ann', 'NOUN', 2),
      {...token('sails', null, 2), lemma: null}
    ]
  }
  const before = structuredClone(response)
  const heads = []

  const ranked = new WTextRank(response, (index, {tokens}) =>
    heads.push(tokens[tokens[index].dependencyEdge.headTokenIndex].lemma)
  ).rankSentences()
  expect(heads).toEqual(['tides', 'sails', 'sails'])
  expect(ranked.flatMap(({keyTokens}) => [...keyTokens]).sort()).toEqual([
    'ann',
    'tides'
  ])
  expect(response).toEqual(before)
})
