import {fromString} from '../../dist/describe/string.js'
import {readPage} from '../../dist/core/page/read.js'
import {guard} from '../../dist/describe/writer/guard.js'
import {requestFor} from '../../dist/describe/writer/request.js'
import {optionsOf} from '../../scripts/fit/descriptions.js'
import {mean} from '../data.js'

export const requestOf = (page) =>
  requestFor(
    fromString(readPage(page.text), optionsOf(page).format),
    undefined,
    {},
    {path: page.path, site: page.source.split('/').at(-1)}
  )

/** Give the guard what a large model wrote: for its own page, and for another in the same language. */
export default function (load, {misses}) {
  const pages = load('graded')
    .filter(({written}) => written && written.description.length <= 160)
    .map((page) => ({...page, ...requestOf(page)}))
  const problemOf = ({written}, {material, task}) =>
    guard(written.description, material, task).problem
  const share = (test) =>
    (
      100 * mean(pages.map((page, index) => Boolean(test(page, index))))
    ).toFixed(1)
  const next = (index, test) =>
    [...pages.slice(index + 1), ...pages.slice(0, index)].find(test) ??
    pages[index]

  for (const page of misses
    ? pages.filter((each) => problemOf(each, each))
    : [])
    console.log('  miss', problemOf(page, page), page.written.description)
  console.log(
    `${share((page) => !problemOf(page, page))}% of ${pages.length} pass`
  )
  console.log(
    `caught on another page in the same language: ${share((page, index) =>
      problemOf(
        page,
        next(index, ({language}) => language === page.language)
      )
    )}%`
  )
  console.log(
    `caught on a page in another language: ${share((page, index) =>
      problemOf(
        page,
        next(index, ({language}) => language !== page.language)
      )
    )}%`
  )

  const graded = load('graded')
  const answers = load('answers.json').map((each) => {
    const {material, task} = requestOf(
      graded.find(
        ({path, source}) => path === each.path && source === each.source
      )
    )
    return {...each, ...guard(each.answer, material, task)}
  })

  for (const [name, test] of Object.entries({
    bad: ({grade}) => grade === 0,
    'with a false claim': ({invents}) => invents,
    good: ({grade}) => grade === 2
  })) {
    const some = answers.filter(test)
    console.log(
      `small models, ${name}: ${some.filter(({problem}) => problem).length} of ${some.length} refused`
    )
  }

  for (const {grade, problem, text} of misses ? answers : [])
    if (problem ? grade === 2 : grade === 0)
      console.log('  miss', problem, text)
}
