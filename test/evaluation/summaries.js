import {splitSentences} from 'unified-topic'
import {summarize, WTextRank} from 'unified-topic/summarize'
import {mean} from '../data.js'
import {peer} from '../peers/index.js'
import {rouge, summarySets} from './rouge.js'

export default async function (load) {
  const {default: other} = await peer('text-summarization/lib/summarize.js')
  const rank = await peer('ts-textrank')
  const syntax = load('google-syntax.json.gz')
  const top = new WTextRank(syntax).rankSentences().slice(0, 3)
  const indexOf = (text) =>
    syntax.sentences.findIndex((each) => each.text === text)
  console.log(
    'WTextRank:',
    top
      .map(({score, text}) => `${indexOf(text)} ${score.toFixed(4)}`)
      .join(', ')
  )

  const extract = (run) => async (text, numSentences) =>
    (await run({text, numSentences})).extractive

  const systems = {
    ours: extract(summarize),
    lead: (text, count) => splitSentences(text).slice(0, count),
    'text-summarization': extract(other),
    'ts-textrank'(text, count) {
      const parts = [
        new rank.SorensenDiceSimilarity(),
        new rank.DefaultTextParser()
      ]
      const config = new rank.AbsoluteSummarizerConfig(
        count,
        ...parts,
        0.85,
        rank.Summarizer.SORT_OCCURENCE
      )
      return new rank.Summarizer(config, new rank.NullLogger()).summarize(
        text,
        'en'
      )
    }
  }

  for (const [set, count] of summarySets) {
    const records = load(set)

    for (const [name, system] of Object.entries(systems)) {
      const texts = []
      for (const {text} of records)
        texts.push((await system(text, count)).join(' '))

      const score = (size, from = 0, step = 1) => {
        const part = records.flatMap(({references}, index) =>
          index % step === from ? rouge(texts[index], references, size) : []
        )
        return (100 * mean(part)).toFixed(1)
      }

      console.log(
        `${set}, ${name}: ROUGE-1 ${score(1)} (${score(1, 1, 2)} on the half not fitted on), ROUGE-2 ${score(2)}`
      )
    }
  }
}
