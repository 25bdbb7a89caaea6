import type {Formatting} from '@unified-topic/core/prose'
import type {Properties} from 'hast'

/** Get what an `<img>` says of its picture; of a `srcset`, the largest one counts. */
export function imageOf({
  alt,
  dataSrc,
  dataSrcset,
  height,
  src,
  srcSet,
  width
}: Properties): Formatting {
  // A lazy loader keeps a placeholder in `src`.
  const plain = [dataSrc, src].find((value) => typeof value === 'string')
  const largest = largestIn(
    [dataSrcset ?? srcSet ?? []].flat().join(', ').slice(0, 5000)
  )
  const isOther = largest !== undefined && largest !== plain

  return {
    type: 'image',
    url: largest ?? plain,
    picture: {
      alt: typeof alt === 'string' ? alt : undefined,
      // The attributes give the size of the one in `src`.
      width: isOther ? undefined : Number(width) || undefined,
      height: isOther ? undefined : Number(height) || undefined
    }
  }
}

function largestIn(set: string): string | undefined {
  const sources = Array.from(
    set.matchAll(/([^\s,]\S*?)(?:,(?=\s|$)|\s+([\d.]+)[wx]\s*(?:,|$)|$)/g),
    ([, url, size]) => ({url, size: Number(size ?? 1)})
  )
  return sources.sort((a, b) => b.size - a.size)[0]?.url
}
