import {fieldIn, fieldOf, type Data} from '@unified-topic/core/page'
import type {Site} from './generator.js'
import {dateParts, fillPermalink} from './permalinks.js'

/** Make the function that gives Hugo's address of a page. */
export function hugoUrls(
  config: Data,
  permalinks: unknown,
  languages: string[]
): Site['urlOf'] {
  const keepsCase = fieldOf(config, 'disablePathToLower') === true
  const urlize = (text: string) =>
    (keepsCase ? text : text.toLowerCase())
      .replaceAll(/[^\p{L}\p{M}\d\s_./#+~@-]/gu, '')
      .trim()
      .replaceAll(/\s*-\s+|\s+-?/g, '-')
  const main = fieldIn(config, ['defaultContentLanguage']) ?? 'en'
  if (fieldOf(config, 'uglyURLs')) return

  return (file, data) => {
    const folders = file.split('/')
    const stem = folders.pop()!.replace(/\.\w+$/, '')
    const language = languages.find((name) => stem.endsWith(`.${name}`))
    const base = language ? stem.slice(0, -language.length - 1) : stem
    const prefix =
      (language ?? main) !== main ||
      fieldOf(config, 'defaultContentLanguageInSubdir')
        ? `/${language ?? main}`
        : ''
    const own = fieldIn(data, ['url'])
    if (own)
      return fillPermalink(own.startsWith('/') ? own : `${prefix}/${own}`, {})
    if (base === '_index')
      return fillPermalink(`${prefix}/:sections/`, {
        sections: urlize(folders.join('/'))
      })

    const name = urlize((base === 'index' ? folders.pop() : base) ?? '')
    const [slug, title] = ['slug', 'title'].map(
      (key) => urlize(fieldIn(data, [key]) ?? '') || undefined
    )
    const section = folders[0] ?? ''
    const pattern =
      fieldIn(permalinks, ['page', section]) ??
      fieldIn(permalinks, [section]) ??
      ':sections/:slugorfilename/'

    return fillPermalink(`${prefix}/${pattern.replace(/\/?$/, '/')}`, {
      ...dateParts(fieldOf(data, 'date')),
      section: urlize(section),
      sections: urlize(folders.join('/')),
      title,
      slug: slug ?? title,
      filename: name,
      contentbasename: name,
      slugorfilename: slug ?? name,
      slugorcontentbasename: slug ?? name
    })
  }
}
