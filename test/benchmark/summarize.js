import {summarize} from 'unified-topic/summarize'
import {peer} from '../peers/index.js'
import {alone, race, ratio} from './measure.js'

export default async function (load, {folder}) {
  const {default: other} = await peer('text-summarization/lib/summarize.js')
  const stories = load('summaries-cnn-dev')

  const all = (run) => async () => {
    for (const {text} of stories) await run({text})
  }

  const times = await race(
    {summarize: all(summarize), 'text-summarization': all(other)},
    {rounds: 3, warmUps: 0}
  )
  ratio(
    'text-summarization ÷ summarize',
    times['text-summarization'],
    times.summarize
  )

  const [chapter, book] = [2000, 20_000].map((count) =>
    alone(
      `import {splitSentences} from 'unified-topic'
      import {summarize} from 'unified-topic/summarize'
      import {load} from '../data.js'
      const sentences = load(${JSON.stringify(folder)}, 'corpus-bbc').flatMap(({text}) => splitSentences(text))
      await summarize({text: sentences.slice(-2000).join(' ')})
      const text = sentences.slice(0, ${count}).map((each, index) => each + (index % 5 ? ' ' : '\\n\\n')).join('')`,
      'summarize({text})'
    )
  )
  ratio(
    `20,000 sentences (${book.time} ms, ${book.memory} MB) ÷ 2,000`,
    book.time,
    chapter.time
  )
}
