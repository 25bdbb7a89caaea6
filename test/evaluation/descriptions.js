import {extractDescription, extractTopic} from 'unified-topic'
import {groupBy} from '../../dist/core/index.js'
import {findDescription} from '../../dist/core/description/index.js'
import {useModel} from '../../dist/core/description/model.js'
import {search} from '../../dist/extract/search.js'
import {
  exampleOf,
  fit,
  foldsOf,
  optionsOf
} from '../../scripts/fit/descriptions.js'
import {graderIn, mean} from '../data.js'
import {showSummaries, summaryScores} from './page-summaries.js'

/** Call a function for each graded page, while the model is one that has not seen the page's site. */
async function crossValidate(load, folder, job) {
  const grade = await graderIn(folder)
  const folds = foldsOf(
    load('graded').map((page) => exampleOf(page, grade)),
    5
  )

  return folds.flatMap((held, fold) => {
    useModel(fit(folds.toSpliced(fold, 1).flat()))
    return held.flatMap(job)
  })
}

export default async function (load, {folder, misses}) {
  const results = await crossValidate(load, folder, (page) => {
    const text = extractDescription(page.text, optionsOf(page))
    const first = extractTopic(page.text, {
      ...optionsOf(page),
      removeBackticks: true,
      maxChars: 160,
      ellipsis: '…'
    })
    const {details: {confidence = 0} = {}, sentences} =
      search(findDescription, page.text, page.settings, {}) ?? {}
    const ours = page.gradeOf(text)
    if (misses)
      console.log(
        JSON.stringify({ours, confidence, source: page.source, text, sentences})
      )
    const summary = page.written && summaryScores(page)
    if (misses && summary) console.log(JSON.stringify({summary}))
    return {...page, summary, confidence, ours, first: page.gradeOf(first)}
  })

  const shares = (some, system) =>
    [2, 0]
      .map((grade) =>
        (100 * mean(some.map((each) => each[system] === grade))).toFixed(1)
      )
      .join('% good, ') + '% bad'
  const show = (name, some) =>
    console.log(
      `${name} (${some.length}): ${shares(some, 'ours')}; first sentence ${shares(some, 'first')}`
    )

  show('all', results)
  console.log(
    `empty or not graded: ${results.filter(({ours}) => ours === undefined).length}`
  )
  for (const key of ['type', 'language'])
    for (const [name, some] of groupBy(results, (each) => each[key]))
      show(`  ${name}`, some)

  showSummaries(results.flatMap(({summary}) => summary ?? []))
  results.sort((a, b) => b.confidence - a.confidence)
  show(
    'the surest two fifths',
    results.slice(0, Math.round(0.4 * results.length))
  )
  show(
    'weak',
    results.filter(({confidence}) => confidence < 0.5)
  )
  for (const [fifth, some] of groupBy(results, ({confidence}) =>
    Math.min(4, Math.floor(5 * confidence))
  ))
    show(`  confidence from ${fifth / 5}`, some)
}
