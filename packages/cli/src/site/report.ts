import {count, groupBy} from '@unified-topic/core'
import type {AnalyzedPage, Site} from '@unified-topic/site'
import {reasons} from '../reasons.js'
import {foldedList, html, reportPage, type Html} from '../report/html.js'
import {percent} from '../report/text.js'

interface Part {
  title: string
  advice: string
  items: Html[]
  /** How many show before the rest are unfolded. */
  shown?: number
}

/** The items of a part that show before the rest are unfolded. */
const shownItems = 8

/** The title by which a report of a site is known. */
export const reportTitle = 'Site report'

/** Write what the owner of a site can act on. */
export function toReport(site: Site): string {
  const parts = partsOf(site)

  return reportPage(
    reportTitle,
    html`<h1>What to mend in ${count(site.pages.length, 'page')}</h1>
      <nav>
        ${parts.map(({items, title}, index) => html`<p><b>${items.length}</b> ${items.length > 0 ? html`<a href="#part-${index}">${title}</a>` : title}</p>`)}
      </nav>
      ${parts.map(({advice, items, shown = shownItems, title}, index) =>
        items.length > 0
          ? html`<section id="part-${index}">
              <header>
                <h2>${title}</h2>
                <p>${advice}</p>
              </header>
              <div>${foldedList(items, shown)}</div>
            </section>`
          : html``
      )}`
  )
}

function partsOf({
  duplicateDescriptions,
  pages,
  similarTags,
  singleTags,
  weakDescriptions
}: Site): Part[] {
  const byId = new Map(pages.map((page) => [page.id, page]))
  const listed = pages.filter(({unlisted}) => !unlisted)
  const reached = new Set(
    listed.flatMap(({related}) => related.map(({id}) => id))
  )
  const tagsOf = (names: string[]) =>
    html`<p dir="auto">${names.map((name) => html`<mark>${name}</mark> `)}</p>`
  const byTag = groupBy(
    listed.flatMap(({id, tags}) => tags.map((tag) => ({id, tag}))),
    ({tag}) => tag
  )
  const holders = (tag: string) => byTag.get(tag) ?? []

  return [
    {
      title: 'Descriptions that need an author',
      advice:
        'Nothing near the top of these pages describes them well. The least sure come first. Run “topic review”, or add a description to their front matter.',
      items: weakDescriptions.map(
        ({confidence, id, reason}) =>
          html`${nameOf(byId.get(id)!)}
            <p dir="auto">
              ${byId.get(id)!.description}
              <em>${percent(confidence)} sure: ${reasons[reason]}</em>
            </p>`
      )
    },
    {
      title: 'Duplicate descriptions',
      advice:
        'Search results cannot tell these pages apart. Give all but one of each set a description of its own.',
      items: duplicateDescriptions.map(
        (ids) =>
          html`<b dir="auto">${byId.get(ids[0]!)!.description}</b
            >${ids.map((id) => html`<p><small>${id}</small></p>`)}`
      )
    },
    {
      title: 'Suggested tags',
      advice: pages.some(({tags}) => tags.length > 0)
        ? 'The site uses these tags on pages like those that are named. Take a tag for all of them, or for some.'
        : 'The site has no tags yet. This vocabulary comes from its titles and headings: take the tags that you like.',
      items: [
        ...groupBy(
          listed.flatMap((page) =>
            page.suggestedTags.map(({name}) => ({name, page}))
          ),
          ({name}) => name
        )
      ]
        .sort((a, b) => b[1].length - a[1].length)
        .map(
          ([name, uses]) =>
            html`<details>
              <summary>
                <mark dir="auto">${name}</mark> ${count(uses.length, 'page')}
              </summary>
              ${uses.map(({page}) => html`<p>${nameOf(page)}</p>`)}
            </details>`
        ),
      shown: 40
    },
    {
      title: 'Tags with several spellings',
      advice:
        'Each set looks like one tag. The commonest spelling comes first.',
      items: similarTags.map((names) =>
        tagsOf(names.map((name) => `${name} (${holders(name).length})`))
      )
    },
    {
      title: 'Tags used once',
      advice:
        'A tag on one page leads a reader nowhere. Use it again, or drop it.',
      items: singleTags.map(
        (name) =>
          html`<mark dir="auto">${name}</mark>
            <small>${holders(name)[0]?.id ?? ''}</small>`
      )
    },
    {
      title: 'Pages that nothing relates to',
      advice:
        'No list of related pages leads here. Link to these from another page.',
      items: listed
        .filter(({id}) => listed.length > 1 && !reached.has(id))
        .map(nameOf)
    }
  ]
}

function nameOf({id, title}: AnalyzedPage): Html {
  return title
    ? html`<b dir="auto">${title}</b> <small>${id}</small>`
    : html`<b>${id}</b>`
}
