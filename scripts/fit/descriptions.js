import {groupBy} from '../../dist/core/index.js'
import {candidatesOf} from '../../dist/core/description/candidates.js'
import {titleOf} from '../../dist/core/description/title.js'
import {featuresOf} from '../../dist/core/description/features.js'
import {resolveDescriptionOptions} from '../../dist/core/description/index.js'
import {
  chancesOf,
  columnsOf,
  linearScores
} from '../../dist/core/description/model.js'
import {openingOf} from '../../dist/core/description/opening.js'
import {tokensOf} from '../../dist/core/description/terms.js'
import {readString} from '../../dist/extract/read.js'
import {
  classify,
  renderWithin,
  splitterOf
} from '../../dist/core/prose/index.js'
import {fitRegression} from './regression.js'
import {fitTrees} from './trees.js'

/** A word is common if this many sites have it; a language with few sites needs two. */
const leastSites = 4
const leastCount = 8

const innerFolds = 4

/** Nearly all graded pages have a title, and many texts have none, so this share is learnt from without it. */
const untitled = 0.04

/** Few are very short, and those are mostly good, so this share is learnt from again as only its first sentences. */
const stubbed = 0.25

/** Get the options that a graded page is read with: its format, and nothing else. */
export const optionsOf = ({path}) => ({
  format: path.endsWith('.mdx') ? 'mdx' : 'markdown'
})

/** Read the opening of a graded page, with the grade of each sentence that has one. */
export function exampleOf(page, grade) {
  const settings = resolveDescriptionOptions(optionsOf(page))
  const {prose} = readString(page.text, settings)
  const opening = openingOf(
    classify(prose, settings),
    splitterOf(prose, settings)
  )
  const byText = new Map(
    page.sentences.map((each) => [tokensOf(each.text).join(' '), each.grade])
  )

  return {
    ...page,
    opening,
    settings,
    heading: titleOf(prose, opening.blocks),
    grades: opening.sentences.map(
      ({block}) =>
        byText.get(tokensOf(block.text).join(' ')) ?? grade(page, block.text)
    ),
    gradeOf: (text) => grade(page, text)
  }
}

/** Deal whole sites out into folds, so that each language is spread over them. */
export function foldsOf(pages, count) {
  const sources = [...groupBy(pages, ({source}) => source).values()].sort(
    (a, b) => a[0].language.localeCompare(b[0].language, 'en')
  )
  return Array.from({length: count}, (_, fold) =>
    sources.filter((_, index) => index % count === fold).flat()
  )
}

/** Fit the model of descriptions; the same examples always give the same one. */
export function fit(examples) {
  let seed = 1
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  const rarities = raritiesIn(examples)
  const pages = examples.map((page) => ({
    ...page,
    features: featuresOf(
      page.opening,
      random() < untitled ? '' : page.heading,
      rarities
    )
  }))
  const stubs = examples
    .filter(() => random() < stubbed)
    .map((page) => {
      const sentences = page.opening.sentences.slice(
        0,
        1 + Math.floor(3 * random())
      )
      const opening = {
        sentences,
        headings: [],
        texts: [sentences.map(({block}) => block.text).join(' ')]
      }
      return {
        ...page,
        isStub: true,
        features: featuresOf(
          opening,
          random() < 3 * untitled ? '' : page.heading,
          rarities
        )
      }
    })
  const rowsOf = ({features, grades}, more = []) =>
    features
      .map((each, index) => ({
        ...each,
        ...more[index],
        grade: grades[index],
        weight: index < 3 ? 1.4 : 0.8
      }))
      .filter(({grade}) => grade !== undefined)
  const known = new Set(
    commonAmong(pages, ({features}) =>
      features.flatMap(({words}) => words)
    ).keys()
  )
  const regression = (some) =>
    fitRegression(
      some.flatMap((page) => rowsOf(page)),
      known,
      random
    )

  // The trees learn from scores of sites that the regression has not seen, as a user's will be.
  const folds = foldsOf([...pages, ...stubs], innerFolds).map(
    (held, fold, all) => ({
      held,
      linear: regression(all.toSpliced(fold, 1).flat())
    })
  )
  const trees = fitTrees(
    folds.flatMap(({held, linear}) =>
      held.flatMap((page) => {
        const scores = page.features.map((each) => linearScores(each, linear))
        return rowsOf(
          page,
          columnsOf(page.features, scores).map((columns, index) => ({
            columns,
            scores: scores[index]
          }))
        )
      })
    ),
    random
  )
  const picks = folds.flatMap(({held, linear}) =>
    held
      .filter(({isStub}) => !isStub)
      .flatMap(({features, gradeOf, opening, settings}) => {
        const [best] = candidatesOf(
          opening.sentences,
          chancesOf(features, {...linear, trees}),
          settings
        )
        return best && !best.flaw
          ? {
              chance: best.chance,
              isGood: gradeOf(renderWithin(best.block, settings).text) === 2
            }
          : []
      })
  )

  return {
    rarities,
    ...regression([...pages, ...stubs]),
    trees,
    calibration: calibrate(picks)
  }
}

/** Count the pages that have each of the things which several sites have, so that nothing of one site is kept. */
function commonAmong(pages, thingsOf) {
  const tallies = new Map()

  for (const page of pages) {
    for (const thing of new Set(thingsOf(page))) {
      const tally = tallies.get(thing) ?? {
        sites: new Set(),
        languages: {},
        count: 0
      }
      tallies.set(thing, tally)
      tally.sites.add(page.source)
      tally.languages[page.language] = (tally.languages[page.language] ?? 0) + 1
      tally.count++
    }
  }

  return new Map(
    [...tallies].filter(
      ([, {count, languages, sites}]) =>
        count >= leastCount && sites.size >= (languages.en ? leastSites : 2)
    )
  )
}

/** A word is as common as in the language that has it most. */
function raritiesIn(pages) {
  const sizes = groupBy(pages, ({language}) => language)
  const common = commonAmong(pages, ({opening}) =>
    opening.sentences.flatMap(({block}) => tokensOf(block.text))
  )

  return new Map(
    Array.from(common, ([word, {languages}]) => {
      const share = Math.max(
        ...Object.entries(languages).map(
          ([language, count]) => count / (sizes.get(language).length + 30)
        )
      )
      return [word, Number(Math.min(1, 0.05 - Math.log(share) / 6).toFixed(2))]
    }).filter(([word]) => !/^v?\d/.test(word))
  )
}

/** Fit the slope and the offset between the odds that the model gives its choices, and their true odds. */
function calibrate(picks) {
  const line = [1, 0]

  for (let step = 0; step < 300; step++) {
    const [slope, offset] = line

    for (const {chance, isGood} of picks) {
      const odds = Math.log(chance / (1 - chance))
      const error =
        (isGood - 1 / (1 + Math.exp(-slope * odds - offset))) / picks.length
      line[0] += error * odds
      line[1] += error
    }
  }

  return line.map((each) => Number(each.toFixed(2)))
}
