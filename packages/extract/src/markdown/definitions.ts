import {normalizeIdentifier} from 'micromark-util-normalize-identifier'

/** A fence, a comment, or a link definition with a destination and at most a title. */
const landmark =
  /^(?:> ?)? {0,3}(?:(`{3,}(?=[^`\r\n]*$)|~{3,})(.*)|(<!--)|\[((?:[^[\]\\\r\n]|\\.){1,999})\]:[ \t]*(?:\r?\n[ \t]*)?(<[^<>\r\n]*>|(?!<)(?:[^\s()]|\([^\s()]*\)){1,5000})(?:[ \t]+["'(](?:.|\r?\n(?![ \t]*[\r\n])){0,999}?["')])?[ \t]*$)/gm

/** A definition cannot interrupt a paragraph, so it follows one of these. */
const blockEnd =
  /(?:^|[\r\n])[ \t]*(?:#{1,6}(?:[ \t].*)?|[-=_*`~]{3,}|["'(].*["')])?[ \t]*(?:\r\n|\r(?!\n)|\n)$/

/** Finds a document's link definitions without parsing it, when one is first needed. */
export class Definitions {
  readonly #source: string
  #urls: Map<string, string> | undefined

  constructor(source: string) {
    this.#source = source
  }

  /** Get the URL that a label stands for. */
  resolve(label: string): string | undefined {
    this.#urls ??= findDefinitions(this.#source)
    return this.#urls.get(normalizeIdentifier(label))
  }

  /** Write the definitions that a piece of the document may refer to. */
  neededBy(piece: string): string {
    const labels = new Set<string>()

    for (const [, label] of piece.matchAll(/\[((?:[^[\]\\]|\\.){1,999})\]/g)) {
      if (this.resolve(label!) !== undefined) labels.add(label!)
    }

    return Array.from(
      labels,
      (label) => `[${label}]:<${this.resolve(label)}>\n`
    ).join('')
  }
}

function findDefinitions(source: string): Map<string, string> {
  const urls = new Map<string, string>()
  if (!source.includes(']:')) return urls

  let fence: string | undefined
  let previousEnd = -Infinity
  landmark.lastIndex = 0

  for (let match; (match = landmark.exec(source));) {
    const [, marker, info, comment, label, url] = match

    if (fence) {
      if (marker?.startsWith(fence) && !info!.trim()) fence = undefined
    } else if (marker) {
      fence = marker
    } else if (comment) {
      const end = source.indexOf('-->', match.index)
      if (end === -1) break
      landmark.lastIndex = previousEnd = end + 3
    } else if (
      match.index - previousEnd <= 2 ||
      match.index === 0 ||
      blockEnd.test(source.slice(Math.max(0, match.index - 300), match.index))
    ) {
      const identifier = normalizeIdentifier(label!)
      if (!urls.has(identifier))
        urls.set(identifier, url!.replace(/^<|>$/g, ''))
      previousEnd = landmark.lastIndex
    }
  }

  return urls
}
