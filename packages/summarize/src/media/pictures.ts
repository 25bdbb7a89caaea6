import {imageMeta} from 'image-meta'
import type {SummarySettings} from '../options.js'
import type {Media} from '../types.js'
import {request} from './request.js'

/** A picture whose size may not be known yet. */
export interface Sighting {
  url: string
  title: string
  embedded: boolean
  width?: number | undefined
  height?: number | undefined
  /** Its media type or the name of its format. */
  format?: string | undefined
}

/** A JPEG gives its size only after its metadata, which can be this long. */
const maxBytes = 256 * 1024

/** A page may have an `<svg>` in it, but a picture is one. */
const svgStart =
  /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->|<!doctype svg[^>[]*(?:\[[^\]]*\]\s*)?>)*<svg\b/i

/** Measure a picture, fetching its start only if need be; one that is too small gives nothing. */
export async function measure(
  sighting: Sighting,
  settings: SummarySettings
): Promise<Media | undefined> {
  const {embedded, title} = sighting
  const {baseUrl, minImageHeight, minImageWidth} = settings
  const isSmall = ({width = Infinity, height = Infinity}: Partial<Sighting>) =>
    width < minImageWidth || height < minImageHeight
  const absolute = toUrl(sighting.url, baseUrl)
  if (isSmall(sighting) || (absolute && !/^https?:$/.test(absolute.protocol)))
    return

  let size = sighting as Pick<Sighting, 'format' | 'height' | 'width'>

  if (!size.width || !size.height) {
    if (!absolute) throw new Error('a relative URL, which needs `baseUrl`')
    const {status, body} = await request(absolute, {
      ...settings,
      maxBytes,
      isEnough: sizeOf
    })
    if (status !== 200) throw new Error(`status ${status}`)
    size = sizeOf(body) ?? {}
  }

  const {format, height, width} = size
  if (!width || !height) throw new Error('not a picture')
  if (isSmall(size)) return

  const url = absolute?.href ?? sighting.url
  const type = /gif$|\.gif[?#]/i.test(format ?? url) ? 'gif' : 'image'
  return {type, url, width, height, embedded, title}
}

/** Parse a URL, if it is absolute or has a base. */
export function toUrl(
  value: string,
  base: string | undefined
): URL | undefined {
  const text =
    base === undefined && value.startsWith('//') ? `https:${value}` : value
  return URL.canParse(text, base) ? new URL(text, base) : undefined
}

function sizeOf(
  bytes: Buffer
): Pick<Sighting, 'format' | 'height' | 'width'> | undefined {
  try {
    const {height, orientation = 1, type, width} = imageMeta(bytes)
    if (!width || !height || (type === 'svg' && !svgStart.test(String(bytes))))
      return
    // From 5 on, EXIF turns a picture on its side.
    return orientation >= 5
      ? {format: type, height: width, width: height}
      : {format: type, height, width}
  } catch {
    // Too few bytes so far, or no picture at all.
    return undefined
  }
}
