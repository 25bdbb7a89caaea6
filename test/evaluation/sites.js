import {extractTopic} from 'unified-topic'
import {analyzeSite} from 'unified-topic/site'
import {wordsOf} from '../../dist/core/languages/words.js'
import {mean} from '../data.js'
import {nearestByTfIdf, votedTags} from './site-baselines.js'

const percent = (values) =>
  values.length > 0 ? (100 * mean(values)).toFixed(1) : '-'

export default function (load) {
  const records = load('sites')

  for (const source of new Set(records.map((each) => each.source))) {
    const pages = records
      .filter((each) => each.source === source)
      .map((page) => {
        const format = page.id.endsWith('.mdx') ? 'mdx' : 'markdown'
        return {
          ...page,
          format,
          plain: extractTopic(page.body, {
            format,
            sentenceCount: Infinity,
            handleHeaders: ' '
          })
        }
      })
    const analyze = (tagLists, given = pages) =>
      analyzeSite(
        given.map(({body, format, id, title}, index) => ({
          id,
          title,
          format,
          text: body,
          tags: tagLists[index]
        }))
      ).pages
    const nearest = nearestByTfIdf(pages)
    const untagged = analyze([])
    const ours = untagged.map(({related}) => related.map(({id}) => id))
    const baseline = nearest.map((list) =>
      list.slice(0, 5).map(({index}) => pages[index].id)
    )

    console.log(`${source} (${pages.length} pages), ours and the baseline`)
    console.log('  tags, F1:', ...tagScores(pages, analyze, nearest))
    console.log('  with all tags hidden:', vocabularyScores(pages, untagged))
    console.log(
      '  related, precision at five:',
      precision(pages, ours),
      precision(pages, baseline)
    )
    console.log(
      '  related, recall of links:',
      recall(pages, ours),
      recall(pages, baseline)
    )

    const unchanged = [0.1, 0.5, 0.9].flatMap((place) => {
      const gone = Math.floor(place * pages.length)
      const after = analyze([], pages.toSpliced(gone, 1))
      return ours
        .toSpliced(gone, 1)
        .map(
          (ids, index) =>
            String(ids) === String(after[index].related.map(({id}) => id))
        )
    })
    console.log('  lists that stay when one page goes:', percent(unchanged))
  }
}

function f1({language, tags}, suggested) {
  const {split, stem} = wordsOf(language)
  const [hidden, keys] = [tags, suggested].map(
    (list) => new Set(list.map((tag) => split(tag).map(stem).join(' ')))
  )
  return (
    (2 * [...keys].filter((key) => hidden.has(key)).length) /
    (keys.size + hidden.size)
  )
}

function vocabularyScores(pages, found) {
  const lists = found.map(({suggestedTags}) =>
    suggestedTags.map(({name}) => name)
  )
  const scores = pages.flatMap((page, index) =>
    page.tags.length > 0 ? f1(page, lists[index]) : []
  )
  return `F1 ${percent(scores)}, ${percent(lists.map(({length}) => length > 0))}% tagged, ${new Set(lists.flat()).size} tags`
}

/** Hide the tags of every fifth page, in five turns. */
function tagScores(pages, analyze, nearest) {
  const scores = [[], []]

  for (
    let turn = 0;
    turn < 5 && pages.some(({tags}) => tags.length > 0);
    turn++
  ) {
    const shown = pages.map(({tags}, index) => (index % 5 === turn ? [] : tags))
    const found = analyze(shown)

    for (const [index, page] of pages.entries()) {
      if (index % 5 !== turn || page.tags.length === 0) continue

      for (const [side, tags] of [
        found[index].suggestedTags.map(({name}) => name),
        votedTags(page, nearest[index], shown)
      ].entries()) {
        scores[side].push(f1(page, tags))
      }
    }
  }

  return scores.map(percent)
}

/** Two pages are related if they share a tag that at most a fifth of the pages have; a list that is short loses for it. */
function precision(pages, lists) {
  const all = pages.flatMap(({tags}) => tags)
  const telling = new Map(
    pages.map(({id, tags}) => [
      id,
      tags.filter(
        (tag) => all.filter((each) => each === tag).length <= pages.length / 5
      )
    ])
  )

  return percent(
    pages.flatMap(({id}, index) => {
      const own = telling.get(id)
      return own.length > 0
        ? lists[index].filter((other) =>
            telling.get(other).some((tag) => own.includes(tag))
          ).length / 5
        : []
    })
  )
}

function recall(pages, lists) {
  return percent(
    pages.flatMap(({links}, index) =>
      links.length > 0
        ? links.filter((id) => lists[index].includes(id)).length / links.length
        : []
    )
  )
}
