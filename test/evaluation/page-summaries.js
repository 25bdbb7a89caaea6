import {resolveSummaryOptions} from '../../dist/summarize/options.js'
import {summaryOf} from '../../dist/summarize/summary.js'
import {readString} from '../../dist/extract/read.js'
import {mean} from '../data.js'
import {rouge} from './rouge.js'

/** Each Chinese or Japanese character counts as a word. */
const spaced = (text) =>
  text.replaceAll(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, ' $& ')

/** Score three sentences of a web page against a large model's summary, with a model of descriptions that has not seen its site. */
export function summaryScores(page) {
  const {reading, settings} = resolveSummaryOptions({numSentences: 3})
  const {extractive} = summaryOf(
    readString(page.text, {...reading, format: 'markdown'}).prose,
    reading,
    settings
  )
  const lead = page.opening.sentences.slice(0, 3).map(({block}) => block.text)
  const scoreOf = (sentences) => ({
    rouge: rouge(spaced(sentences.join(' ')), [spaced(page.written.summary)]),
    opensBadly: page.gradeOf(sentences[0] ?? '') === 0,
    sentences
  })
  return {
    source: page.source,
    title: page.title,
    summarize: scoreOf(extractive),
    lead: scoreOf(lead)
  }
}

export function showSummaries(results) {
  for (const name of ['summarize', 'lead']) {
    const share = (field) =>
      (100 * mean(results.map((each) => each[name][field]))).toFixed(1)
    console.log(
      `summaries of ${results.length} pages, ${name}: ROUGE-1 ${share('rouge')}, ${share('opensBadly')}% open with a bad sentence`
    )
  }
}
