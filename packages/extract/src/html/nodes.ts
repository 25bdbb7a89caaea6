import {cached} from '@unified-topic/core'
import type {Element, ElementContent, Properties, Root} from 'hast'
import type {Token} from 'parse5'
import {find, html, svg} from 'property-information'
import {span} from '../span.js'

/** A node of hast whose position is two numbers until it is asked for, since a page may have a million nodes. */
abstract class Located {
  start = -1
  end = -1

  get position() {
    return this.start === -1 ? undefined : span(this.start, this.end)
  }
}

/** A text or a comment. */
export class LiteralNode extends Located {
  constructor(
    readonly type: 'comment' | 'text',
    public value: string
  ) {
    super()
  }
}

/** An element, with what the parser needs to know of it. */
export class ElementNode extends Located implements Element {
  readonly type = 'element'
  children: ElementContent[] = []
  properties: Properties
  parent: ElementNode | Root | null = null

  constructor(
    readonly tagName: string,
    readonly namespace: string,
    attributes: Token.Attribute[]
  ) {
    super()
    this.properties = propertiesOf(attributes, namespace)
  }
}

const none = Object.freeze({})
const inHtml = cached((name: string) => find(html, name), 1000)
const inSvg = cached((name: string) => find(svg, name), 1000)

/** Turn attributes into the properties of hast. */
export function propertiesOf(
  attributes: Token.Attribute[],
  namespace: string
): Properties {
  if (attributes.length === 0) return none
  const properties: Properties = {}
  const infoOf = namespace.endsWith('svg') ? inSvg : inHtml

  for (const {name, prefix, value} of attributes) {
    const info = infoOf(prefix ? `${prefix}:${name}` : name)
    if (info.property in Object.prototype) continue
    const text = flat(value)

    properties[info.property] = info.spaceSeparated
      ? (text.match(/\S+/g) ?? [])
      : (info.boolean || info.overloadedBoolean) &&
          (text === '' || text.toLowerCase() === name)
        ? true
        : info.number && text.trim() !== '' && !Number.isNaN(Number(text))
          ? Number(text)
          : text
  }

  return properties
}

/** A string that was built piece by piece keeps all its pieces in memory, until it is read. */
export function flat(text: string): string {
  text.charCodeAt(0)
  return text
}
