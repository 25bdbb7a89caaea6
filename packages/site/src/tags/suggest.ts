import {groupBy} from '@unified-topic/core'
import type {Vocabulary} from '@unified-topic/core/languages/words'
import type {Member} from '../related/member.js'
import {rounded} from '../related/related.js'
import type {AnalyzedPage} from '../results.js'
import type {Space} from '../related/space.js'
import {sequenceOf} from '../related/terms.js'
import type {TagSpellings} from './spellings.js'

/** Where a page names a tag; each level is stronger evidence than the one before. */
const levels = ['once', 'sometimes', 'often', 'title'] as const

/** How often a page that names a tag at each level has it, before the site has shown otherwise. */
const priors = [0.04, 0.15, 0.35, 0.6]

/** A prior counts as much as this many of the site's pages. */
const priorWeight = 8

const voters = 20

/** The votes count for this much, beside the tag's name. */
const voteWeight = 0.95

/** A tag needs this score, and this share of the best tag's. */
const leastScore = 0.15
const leastShare = 0.55

/** Neighbours that are together less alike than this have only a part of the vote. */
const quorum = 0.003

/** Suggest tags of the site for each member of one language, from the tags of like pages and from the names that it has. */
export function suggestTags(
  members: Member[],
  space: Space,
  vocabulary: Vocabulary,
  spellings: TagSpellings,
  nearness: number[],
  limit: number
): Array<AnalyzedPage['suggestedTags']> {
  const names = spellings.keys().map((key) => ({
    key,
    terms: sequenceOf(
      vocabulary.split(spellings.nameOf(key).replaceAll('_', ' '))
    ).filter((term) => term !== -1)
  }))
  const byFirstTerm = groupBy(names, ({terms}) => terms[0])
  const mentions = members.map((member) => mentionsIn(member, byFirstTerm))
  const chanceOf = chancesFrom(members, mentions)
  space.among((index) => lends(members[index]!))

  return members.map((self, own) => {
    const scores = new Map<string, number>()
    const near = space.near(own).slice(0, voters)
    const total = Math.max(
      quorum,
      // Where a page's nearest have no tags, those that have some speak from afar.
      nearness[own]! ** 3,
      near.reduce((sum, {score}) => sum + score ** 3, 0)
    )

    for (const {index, score} of near) {
      for (const tag of members[index]!.tags)
        scores.set(
          tag,
          (scores.get(tag) ?? 0) + (voteWeight * score ** 3) / total
        )
    }

    for (const [tag, level] of mentions[own]!)
      scores.set(
        tag,
        1 - (1 - (scores.get(tag) ?? 0)) * (1 - chanceOf(tag, level))
      )

    const ranked = [...scores].sort(
      (a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)
    )
    const least = Math.max(leastScore, leastShare * (ranked[0]?.[1] ?? 0))

    return ranked
      .filter(([tag, score]) => score >= least && !self.tags.includes(tag))
      .slice(0, limit)
      .map(([tag, score]) => ({
        name: spellings.nameOf(tag),
        score: rounded(score)
      }))
  })
}

/** A page that nothing may list lends no tag. */
function lends({isListed, tags}: Member): boolean {
  return isListed && tags.length > 0
}

/** Find the level at which a page names each tag. */
function mentionsIn(
  {text, title}: Member,
  byFirstTerm: Map<number | undefined, Array<{key: string; terms: Int32Array}>>
): Map<string, number> {
  const keysIn = (sequence: Int32Array) => {
    const keys: string[] = []

    for (let start = 0; start < sequence.length; start++) {
      for (const {key, terms} of byFirstTerm.get(sequence[start]) ?? []) {
        if (terms.every((term, offset) => sequence[start + offset] === term))
          keys.push(key)
      }
    }

    return keys
  }

  const levelOf = (count: number) =>
    levels.indexOf(count >= 5 ? 'often' : count >= 2 ? 'sometimes' : 'once')
  const inText = Array.from(
    groupBy(keysIn(text), String),
    ([key, {length}]) => [key, levelOf(length)] as const
  )
  return new Map([
    ...inText,
    ...keysIn(title).map((key) => [key, levels.indexOf('title')] as const)
  ])
}

/** Learn from the tagged pages how far each tag's name can be trusted: `security` may, and `how we work` may not. */
function chancesFrom(
  members: Member[],
  mentions: Array<Map<string, number>>
): (tag: string, level: number) => number {
  const tallies = new Map<string, {named: number; tagged: number}>()

  for (const [index, member] of members.entries()) {
    const {tags} = member
    for (const [tag, level] of lends(member) ? mentions[index]! : []) {
      const {named, tagged} = tallies.get(level + tag) ?? {named: 0, tagged: 0}
      tallies.set(level + tag, {
        named: named + 1,
        tagged: tagged + Number(tags.includes(tag))
      })
    }
  }

  return (tag, level) => {
    const {named = 0, tagged = 0} = tallies.get(level + tag) ?? {}
    return (tagged + priorWeight * priors[level]!) / (named + priorWeight)
  }
}
