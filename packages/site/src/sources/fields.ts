import {fieldIn, fieldOf, textOf} from '@unified-topic/core/page'

const tagFields = ['tags', 'tag', 'keywords', 'categories', 'category']

/** Get the tags in a page's front matter. */
export function tagsOf(data: unknown, field: string | undefined): string[] {
  const lists = (field ? [field] : tagFields).map((name) =>
    tagsIn(fieldOf(data, name) ?? fieldOf(fieldOf(data, 'taxonomies'), name))
  )
  return lists.find((list) => list.length > 0) ?? []
}

/** Get the names in a list of tags, or in a text that has commas between them. */
export function tagsIn(value: unknown): string[] {
  const items: unknown[] = Array.isArray(value)
    ? value
    : (textOf(value)?.split(/[,，]/) ?? [])
  const names = items.flatMap(
    (item) =>
      (
        textOf(item) ??
        fieldIn(item, ['name']) ??
        fieldIn(item, ['label'])
      )?.trim() ?? []
  )
  return [...new Set(names)]
}
