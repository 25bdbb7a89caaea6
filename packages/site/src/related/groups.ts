import {primaryLanguage} from '@unified-topic/core'
import {withoutLanguage} from '@unified-topic/core/languages'
import {Vocabulary} from '@unified-topic/core/languages/words'
import {detectLanguage} from '@unified-topic/core/languages/words/detect'
import {fieldIn} from '@unified-topic/core/page'
import type {Block} from '@unified-topic/core/prose'
import {bodyOf} from '../opening.js'
import type {SitePage} from '../page.js'
import {phraseFinder} from '../tags/keyphrases.js'
import {sectionsOf} from '../tags/sections.js'
import {tagKey} from '../tags/spellings.js'
import type {Member} from './member.js'
import {countsOf, sequenceOf, wordsIn} from './terms.js'

/** The pages of one language. */
export interface Group {
  language: string
  vocabulary: Vocabulary
  findPhrases: ReturnType<typeof phraseFinder>
  members: Member[]
}

/** Sorts pages by their language, and keeps only what comparing them needs. */
export class Groups {
  readonly #groups = new Map<string, Group>()
  readonly #unsure: Array<[SitePage, boolean]> = []
  readonly #wantsPhrases: boolean

  constructor(wantsPhrases: boolean) {
    this.#wantsPhrases = wantsPhrases
  }

  add(page: SitePage, isListed: boolean, given?: string): void {
    const blocks = bodyOf(page.opening())
    const language =
      given ??
      primaryLanguage(page.language) ??
      detectLanguage(sampleOf(page.title, blocks))
    if (!language) return void this.#unsure.push([page, isListed])

    const group = this.#groups.get(language) ?? {
      language,
      vocabulary: new Vocabulary(language),
      findPhrases: phraseFinder(language),
      members: []
    }
    const words = wordsIn(page.title, blocks, group.vocabulary)
    const text = sequenceOf([...words.headings, undefined, ...words.body])
    const title = sequenceOf(words.title)

    this.#groups.set(language, group)
    group.members.push({
      id: page.id,
      tags: [...new Set(page.tags.map(tagKey))],
      sections: this.#wantsPhrases ? sectionsOf(page) : [],
      isListed,
      translationKey:
        fieldIn(page.text.data, ['translationKey']) ??
        withoutLanguage(String(page.id)),
      digest: digestOf(words.body.length > 0 ? text : title),
      counts: countsOf(words),
      title,
      text: this.#wantsPhrases ? new Int32Array() : text,
      phrases: this.#wantsPhrases ? group.findPhrases(words) : []
    })
  }

  /** Get the groups; a page with too little text to tell is in the site's language. */
  settle(): Group[] {
    const [largest] = [...this.#groups.values()].sort(
      (a, b) => b.members.length - a.members.length
    )
    for (const [page, isListed] of this.#unsure.splice(0))
      this.add(page, isListed, largest?.language ?? 'en')
    return [...this.#groups.values()]
  }
}

function sampleOf(title: string, blocks: Block[]): string {
  const textOf = (some: Block[]) => some.map(({text}) => text).join(' ')
  return (
    textOf(blocks.filter(({role}) => role === 'paragraph').slice(0, 12)) ||
    `${title} ${textOf(blocks.slice(0, 50))}`
  )
}

function digestOf(terms: Int32Array): number {
  return terms.reduce(
    (digest, term) => (Math.imul(digest, 1_000_003) + term + 2) | 0,
    terms.length
  )
}
