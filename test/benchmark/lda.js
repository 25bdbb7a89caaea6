import {Lda} from 'unified-topic/lda'
import {wordsOf} from '../../dist/core/languages/words.js'
import {peer} from '../peers/index.js'
import {alone, race, ratio} from './measure.js'

export default async function (load, {folder}) {
  const {default: Other} = await peer('lda-topic-model')
  const {isStopWord, split} = wordsOf('en')
  const documents = load('corpus-bbc').map(({id, text}) => ({
    id,
    text: split(text).filter(
      (word) => /^[a-z]{3,}$/.test(word) && !isStopWord(word)
    )
  }))
  const train = (Kind, numberTopics) => () =>
    new Kind({numberTopics, sweeps: 200}, documents)

  console.log(`${documents.flatMap(({text}) => text).length} tokens`)
  const times = await race(
    {
      '20 topics': train(Lda, 20),
      '100 topics': train(Lda, 100),
      'lda-topic-model': train(Other, 20)
    },
    {rounds: 3, warmUps: 0}
  )
  ratio(
    'lda-topic-model ÷ ours, 20 topics',
    times['lda-topic-model'],
    times['20 topics']
  )
  ratio('100 topics ÷ 20 topics', times['100 topics'], times['20 topics'])

  const [once, tenTimes] = [1, 10].map((copies) =>
    alone(
      `import {Lda} from 'unified-topic/lda'
      import {load} from '../data.js'
      const texts = Array(${copies}).fill(load(${JSON.stringify(folder)}, 'corpus-bbc')).flat()
      const documents = texts.map(({text}, id) => ({id, text}))`,
      'new Lda({numberTopics: 20, sweeps: 200}, documents).describeAll().length'
    )
  )
  ratio(
    `ten times the corpus (${tenTimes.result} documents, ${tenTimes.memory} MB), with related pages`,
    tenTimes.time,
    once.time
  )
}
