import {groupBy} from '@unified-topic/core'
import type {Member} from './member.js'
import type {AnalyzedPage} from '../results.js'
import {byScore, rarity, type Match, type Space} from './space.js'

/** Pages that are less alike are not related, and pages that are more alike are one page. */
const leastScore = 0.04
const duplicate = 0.97

/** A score under this share of the site's usual best is faint, unless it is clear by itself. */
const faintShare = 0.37
const clearScore = 0.085

/** The share of a score that the authors' tags decide, where both pages have some. */
const tagShare = 0.2

/** A tag on more pages than this leads to none in particular. */
const widestTag = 40

/** Find the related pages of each member of one language, and the score of its nearest. */
export function relatedAmong(
  members: Member[],
  space: Space,
  limit: number
): {related: Array<AnalyzedPage['related']>; nearness: number[]} {
  space.among((index) => members[index]!.isListed)
  const holders = groupBy(
    members.flatMap(({isListed, tags}, index) =>
      isListed ? tags.map((tag) => ({tag, index})) : []
    ),
    ({tag}) => tag
  )
  const weightOf = (tags: string[]) =>
    tags.reduce(
      (sum, tag) =>
        sum + rarity(holders.get(tag)?.length ?? 0, members.length) ** 2,
      0
    )
  const tagWeights = members.map(({tags}) => weightOf(tags))

  const lists = members.map((self, own) => {
    const tagged = self.tags
      .flatMap((tag) =>
        (holders.get(tag)?.length ?? Infinity) <= widestTag
          ? holders.get(tag)!
          : []
      )
      .slice(0, 2 * widestTag)
    const digests = new Set([self.digest])

    const withTags = ({index, score}: Match): Match => {
      const shared = weightOf(
        members[index]!.tags.filter((tag) => self.tags.includes(tag))
      )
      return {
        index,
        score:
          shared === 0
            ? score
            : score +
              tagShare *
                (1 - score) *
                (shared / Math.sqrt(tagWeights[own]! * tagWeights[index]!))
      }
    }

    return space
      .near(
        own,
        tagged.map(({index}) => index)
      )
      .filter(
        ({cosine, index}) =>
          cosine < duplicate &&
          members[index]!.translationKey !== self.translationKey
      )
      .map(withTags)
      .sort(byScore)
      .filter(
        ({index, score}) =>
          score >= leastScore &&
          !digests.has(members[index]!.digest) &&
          digests.add(members[index]!.digest)
      )
      .slice(0, Math.max(1, limit))
  })

  // What is faint depends on how alike the site's pages are.
  const nearness = lists.map(([best]) => best?.score ?? 0)
  const least = Math.min(
    clearScore,
    faintShare * nearness.toSorted((a, b) => a - b)[nearness.length >> 1]!
  )

  return {
    nearness,
    related: lists.map((list) =>
      list
        .slice(0, limit)
        .filter(({score}) => score >= least)
        .map(({index, score}) => ({
          id: members[index]!.id,
          score: rounded(score)
        }))
    )
  }
}

/** Round a score to what it can tell. */
export function rounded(score: number): number {
  return Math.round(1000 * Math.min(1, score)) / 1000
}
