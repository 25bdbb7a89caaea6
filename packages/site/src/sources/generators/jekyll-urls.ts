import {escapePath} from '@unified-topic/core'
import {fieldIn, fieldOf, type Data} from '@unified-topic/core/page'
import {stringsOf, type Site} from './generator.js'
import {dateParts, fillPermalink} from './permalinks.js'

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  none: '/:categories/:title:output_ext',
  ordinal: '/:categories/:year/:y_day/:title:output_ext'
}

/** Make the function that gives Jekyll's address of a page. */
export function jekyllUrls(config: Data): Site['urlOf'] {
  const named = fieldIn(config, ['permalink']) ?? 'date'
  const style = styles[named] ?? named
  const ending = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? ''
  // Defaults can give any page another address.
  if (
    /"(?:permalink|categor(?:y|ies))"/.test(
      JSON.stringify(config.defaults ?? [])
    )
  )
    return

  return (file, data) => {
    const path = file.replace(/\.\w+$/, '')
    const [, above = '', dated, title] =
      /^(.*?)\/?_posts\/(?:.*\/)?(\d+-\d+-\d+)-([^/]+)$/.exec(path) ?? []
    const collection = /^_([^/]+)\//.exec(path)?.[1]
    const name = fieldIn(data, ['slug']) ?? title ?? path.split('/').at(-1)!
    const categories = [
      ...above.split('/'),
      ...['category', 'categories'].flatMap((key) =>
        typeof data[key] === 'string' && key !== 'category'
          ? data[key].split(/\s+/)
          : stringsOf(data[key])
      )
    ]
    const ofCollection = fieldIn(config.collections, [
      title ? 'posts' : (collection ?? ''),
      'permalink'
    ])
    const usual = title
      ? style
      : collection
        ? `/:collection/:path${ending}`
        : /(?:^|\/)index$/.test(path)
          ? escapePath(path.slice(0, -5))
          : `/:path${ending}`

    return fillPermalink(
      fieldIn(data, ['permalink']) ?? ofCollection ?? usual,
      {
        ...dateParts(fieldOf(data, 'date') ?? dated),
        categories: [...new Set(categories)].join('/').toLowerCase(),
        collection,
        path: collection ? path.slice(collection.length + 2) : path,
        title: name
          .replaceAll(/[^\p{L}\p{M}\d._~!$&'()+,;=@]+/gu, '-')
          .replaceAll(/^-|-$/g, ''),
        ...Object.fromEntries(
          ['name', 'slug'].map((key) => [
            key,
            name
              .toLowerCase()
              .replaceAll(/[^\p{L}\p{M}\d]+/gu, '-')
              .replaceAll(/^-|-$/g, '')
          ])
        ),
        output_ext: '.html'
      }
    )
  }
}
