import {groupBy} from '@unified-topic/core'
import {rarityOf} from '@unified-topic/core/description'
import {commonestName, isSaid} from './keyphrases.js'
import {tellingSections} from './sections.js'
import {singularOf} from './spellings.js'
import type {Member, Phrase} from '../related/member.js'
import {rounded} from '../related/related.js'
import type {AnalyzedPage} from '../results.js'
import {rarity} from '../related/space.js'

/** With fewer pages, too few share a subject for a vocabulary. */
export const leastPages = 12

/** What a greater share of the pages speak of is the site's own subject. */
const widestShare = 0.45

/** A plain word that is less rare on the web, such as `file`, is no subject, unless it names a series by being in this share of the titles. */
const leastRarity = 0.5
const seriesShare = 0.15

/** A site gets this many tags for the root of its count of pages, and a page no more than a few. */
const sizeFactor = 3.5
const mostForPage = 3

/** A further tag needs this share of the score of the page's best. */
const leastShare = 0.5

/** A word is a part of a phrase that has this share of its pages. */
const partShare = 0.5

/** Choose a vocabulary for a site that has no tags, and give each member of one language a few from it. */
export function tagsFromVocabulary(
  members: Member[],
  limit: number
): Array<AnalyzedPage['suggestedTags']> {
  const listed = members.filter(({isListed}) => isListed)
  // `web-site` and `Web sites` are `website`.
  const tagOf = ({key}: Phrase) => key.replaceAll(' ', '')
  const uses = groupBy(
    listed.flatMap(({phrases}) => phrases),
    tagOf
  )
  const size = Math.min(
    Math.floor(listed.length / 2),
    Math.round(sizeFactor * Math.sqrt(listed.length))
  )
  const candidates = Array.from(uses, ([tag, all]) => ({
    tag,
    all,
    worth: worthOf(all, listed.length)
  })).filter(
    ({all, worth}) => worth > 0 && all.length <= widestShare * listed.length
  )
  // `open` is no subject on a site where it is mostly a part of `open source`.
  const inPhrases = groupBy(
    candidates.flatMap(({all}) => {
      const words = all[0]!.key.trim().split(' ')
      const pairs =
        words.length > 2
          ? words.slice(1).map((word, index) => words[index] + word)
          : []
      return words.length > 1
        ? [...words, ...pairs].map((word) => ({word, pages: all.length}))
        : []
    }),
    ({word}) => word
  )
  const vocabulary = new Map(
    candidates
      .filter(
        ({all, tag}) =>
          !inPhrases.get(tag)?.some(({pages}) => pages > partShare * all.length)
      )
      .sort((a, b) => b.worth - a.worth || (a.tag < b.tag ? -1 : 1))
      .slice(0, size)
      .map(({all, tag, worth}) => [
        tag,
        {name: commonestName(all), pages: all.length, worth}
      ])
  )
  const sectionsOf = tellingSections(listed)

  function choose(member: Member): AnalyzedPage['suggestedTags'] {
    const ranked = member.phrases
      .flatMap((phrase) => {
        const tag = vocabulary.get(tagOf(phrase))
        return tag
          ? {
              key: phrase.key,
              name: tag.name,
              score:
                phrase.weight *
                tag.worth ** 0.25 *
                rarity(tag.pages, listed.length) *
                (phrase.inTitle ? 1.5 : 1)
            }
          : []
      })
      .sort((a, b) => b.score - a.score)
    // Authors have chosen the names of their folders.
    const chosen = sectionsOf(member)
      .slice(-1)
      .slice(0, limit)
      .map((section) => {
        const key = section.toLowerCase().split(' ').map(singularOf).join(' ')
        return {
          key,
          name: vocabulary.get(key.replaceAll(' ', ''))?.name ?? section,
          score: ranked[0]?.score ?? 1
        }
      })

    for (const each of ranked) {
      const isNew =
        !isSaid(
          each.key,
          chosen.map(({key}) => key)
        ) && !chosen.some(({name}) => name === each.name)
      if (
        isNew &&
        chosen.length < Math.min(limit, mostForPage) &&
        each.score >= leastShare * ranked[0]!.score
      )
        chosen.push(each)
    }

    return chosen.map(({name, score}) => ({
      name,
      score: rounded(score / (ranked[0]?.score ?? 1))
    }))
  }

  // A tag that only one page takes goes, which may free a place on that page for another.
  for (;;) {
    const holders = groupBy(listed.flatMap(choose), ({name}) => name)
    const lone = [...vocabulary].filter(
      ([, {name}]) => (holders.get(name)?.length ?? 0) < 2
    )
    if (lone.length === 0) return members.map(choose)
    for (const [tag] of lone) vocabulary.delete(tag)
  }
}

/** Names and noun phrases that titles and headings have are worth most. */
function worthOf(uses: Phrase[], pages: number): number {
  const total = (valueOf: (use: Phrase) => boolean | number) =>
    uses.reduce((sum, use) => sum + Number(valueOf(use)), 0)
  const [titles, headings, count] = [
    total(({inTitle}) => inTitle),
    total(({inHeading}) => inHeading),
    total((use) => use.count)
  ]
  const isName = total(({asName}) => asName) > 0.5 * count
  const isPhrase = uses[0]!.key.trim().includes(' ')
  const isNoun = total(({asNoun}) => asNoun) > 0.2 * count
  if (uses.length < 2 || titles + headings === 0 || !(isName || isNoun))
    return 0
  // A plain word that no titles have is seldom a subject.
  const wordRarity = rarityOf(uses[0]!.name.toLowerCase())
  if (
    !isName &&
    !isPhrase &&
    titles < (wordRarity < leastRarity ? Math.max(10, seriesShare * pages) : 2)
  )
    return 0

  return (
    (titles + 0.15 * headings + 0.15 * uses.length) *
    (isName ? 2 : 1) *
    (isPhrase ? 3 : isName ? 1 : wordRarity ** 3)
  )
}
