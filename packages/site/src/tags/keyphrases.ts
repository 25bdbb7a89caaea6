import {groupBy, wordList} from '@unified-topic/core'
import {languageNamed, script} from '@unified-topic/core/languages'
import {type Spelling} from '@unified-topic/core/languages/words'
import type {Member, Phrase} from '../related/member.js'
import {rounded} from '../related/related.js'
import type {AnalyzedPage} from '../results.js'
import {rarity} from '../related/space.js'
import {singularOf} from './spellings.js'
import {emphasis, type Words} from '../related/terms.js'

interface Tally {
  words: Spelling[]
  amount: number
  inText: number
  /** How often it is all of a run of words, or stands where a noun does. */
  whole: number
  asNoun: number
  inTitle: boolean
  inHeading: boolean
  asName: number
}

const longest = 3
const keptForPage = 40

/** A keyphrase needs this share of the best one's score. */
const leastShare = 0.35

/** Make a function that finds the likeliest keyphrases of a page in a language. */
export function phraseFinder(language: string): (words: Words) => Phrase[] {
  const {
    beforeNouns = '',
    vagueWords = '',
    verbEndings
  } = languageNamed(language) ?? {}
  const nounSigns = wordList(beforeNouns)
  const vagueList = wordList(vagueWords)
  const vague = (word: string) =>
    vagueList.has(word) || Boolean(verbEndings?.test(word))

  return (words) => {
    const tallies = new Map<string, Tally>()

    for (const part of ['body', 'headings', 'title'] as const) {
      for (const {after, before, run} of runsIn(words[part], vague)) {
        for (let start = 0; start < run.length; start++) {
          for (
            let end = start + 1, key = ' ';
            end <= Math.min(run.length, start + longest);
            end++
          ) {
            key += `${singularOf(run[end - 1]!.folded)} `
            // Half of `re-render` is no word.
            if (
              run[start]!.isJoined ||
              (end < run.length ? run[end] : after)?.isJoined
            )
              continue
            let tally = tallies.get(key)
            if (!tally)
              tallies.set(
                key,
                (tally = {
                  words: run.slice(start, end),
                  amount: 0,
                  inText: 0,
                  whole: 0,
                  asNoun: 0,
                  inTitle: false,
                  inHeading: false,
                  asName: 0
                })
              )
            // Inside a sentence, a word has its own capitals and no others.
            const isInside =
              part === 'body' && (start > 0 || before !== undefined)
            const isNoun =
              end === run.length && nounSigns.has(before?.folded ?? '')
            if (
              isInside &&
              (tally.asNoun === 0 || run[start]!.written === run[start]!.folded)
            )
              tally.words = run.slice(start, end)

            tally.amount += emphasis[part]
            tally.inText += Number(part === 'body')
            tally.inTitle ||= part === 'title'
            tally.inHeading ||= part === 'headings'
            tally.asName += Number(
              isInside && run.slice(start, end).every(isName)
            )
            tally.whole += Number(start === 0 && end === run.length)
            tally.asNoun += Number(
              isNoun || (isInside && isName(run[end - 1]!))
            )
          }
        }
      }
    }

    return Array.from(tallies, ([key, tally]) => ({
      key,
      tally,
      weight: weightOf(tally, nounSigns.size > 0)
    }))
      .filter(({weight}) => weight > 0)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, keptForPage)
      .map(({key, tally, weight}) => ({
        key,
        name: nameOf(tally.words),
        weight,
        inTitle: tally.inTitle,
        inHeading: tally.inHeading,
        count: tally.inText,
        asNoun: nounSigns.size > 0 ? tally.asNoun : tally.inText / 3,
        asName: tally.asName
      }))
  }
}

/** Choose each member's keyphrases: telling ones, and rather those that other pages have too, so that they can serve as an index. */
export function keyphrasesAmong(
  members: Member[],
  limit: number
): Array<AnalyzedPage['suggestedTags']> {
  const uses = groupBy(
    members.flatMap(({phrases}) => phrases),
    ({key}) => key
  )

  const names = new Map(
    Array.from(uses, ([key, all]) => [key, commonestName(all)])
  )

  return members.map(({phrases}) => {
    const ranked = phrases
      .map(({inTitle, key, weight}) => {
        const {length} = uses.get(key)!
        return {
          key,
          score:
            weight *
            rarity(Math.max(length, 3), members.length + 3) *
            (length > 1 || inTitle ? 1 : 0.6)
        }
      })
      .sort((a, b) => b.score - a.score)
    const chosen: typeof ranked = []

    for (const each of ranked) {
      const overlaps = isSaid(
        each.key,
        chosen.map(({key}) => key)
      )
      if (
        !overlaps &&
        chosen.length < limit &&
        each.score >= leastShare * ranked[0]!.score
      )
        chosen.push(each)
    }

    return chosen.map(({key, score}) => ({
      name: names.get(key)!,
      score: rounded(score / ranked[0]!.score)
    }))
  })
}

/** Get the spelling that most uses of a phrase have. */
export function commonestName(uses: Phrase[]): string {
  const sizeOf = (same: Phrase[]) =>
    same.reduce((sum, {count}) => sum + count + 0.1, 0)
  return [...groupBy(uses, ({name}) => name).values()].sort(
    (a, b) => sizeOf(b) - sizeOf(a)
  )[0]![0]!.name
}

/** Split words at stop words and signs. */
function* runsIn(
  words: Words['body'],
  isVague: (word: string) => boolean
): Generator<{
  before: Spelling | undefined
  after: Spelling | undefined
  run: Spelling[]
}> {
  let start = 0

  for (let index = 0; index <= words.length; index++) {
    const word = words[index]
    if (word && word.term !== -1 && !isVague(word.folded)) continue
    if (index > start)
      yield {
        before: words[start - 1],
        after: word,
        run: words.slice(start, index) as Spelling[]
      }
    start = index + 1
  }
}

function weightOf(
  {amount, asNoun, inText, inTitle, whole, words}: Tally,
  knowsNouns: boolean
): number {
  const size = words.length
  // Words that meet once are no term, unless they are the title.
  if (
    size > 1 &&
    (inText + Number(inTitle) < 2 || whole + asNoun === 0) &&
    !(inTitle && whole > 0 && size === 2)
  )
    return 0
  if (size === 1 && amount < 2) return 0

  const isNounLike = !knowsNouns || asNoun > inText / (size > 1 ? 8 : 5)
  if (!isNounLike && size === 1 && !inTitle) return 0

  return (
    Math.sqrt(amount) *
    (size > 1 ? 1.6 : 1) *
    (isNounLike ? 1 : 0.4) *
    (inTitle ? 1.3 : 1)
  )
}

function isName({folded, written}: Spelling): boolean {
  return written !== folded
}

function nameOf(words: Spelling[]): string {
  return words.reduce(
    (name, {isJoined, written}) =>
      name +
      (name === '' ||
      (script.unspaced.test(name.at(-1)!) && script.unspaced.test(written))
        ? ''
        : isJoined
          ? '-'
          : ' ') +
      written,
    ''
  )
}

/** `tide` says nothing beside `tide gauge`, nor `tide gauge` beside `old tide gauge`. */
export function isSaid(key: string, others: string[]): boolean {
  const [own, ...said] = [key, ...others].map((each) =>
    each.trim().split(' ')
  ) as [string[], ...string[][]]
  const shared = (terms: string[]) =>
    own.filter((term) => terms.includes(term)).length

  return (
    shared(said.flat()) === own.length ||
    said.some((terms) => shared(terms) > Math.min(own.length, terms.length) / 2)
  )
}
