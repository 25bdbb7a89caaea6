import type {Element} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {named} from './elements.js'

const kinds =
  'note|tip|info|hint|important|warning|caution|danger|error|attention|success|seealso|example|question|deprecated'

/** The class of a box, as in `admonition` and `my-callout`. */
const box =
  /(?:^|-)(?:admonition(?:block)?|callout|alert|notice|custom-block)$|.-aside$/

/** A kind as a class of its own, or at the end of a box's: `alert--warning`, `prompt-tip`, `is-info`. */
const kindAlone = /^(note|tip|hint|important|warning|caution|danger)$/
const kindInBox = new RegExp(
  `^(?:.*(?:admonition|callout|alert|notice|aside|prompt|box|is)[-_]+)(${kinds})$`
)
const anyKind = new RegExp(`^(${kinds})$`)

const isBox = named('aside', 'blockquote', 'details', 'div', 'p', 'section')

/** Get the kind of a callout, which is `''` if it names none; any other element has no answer. */
export function calloutKindOf(element: Element): string | undefined {
  const {className, dataCallout, role} = element.properties
  if (!(className ?? role) || !isBox(element)) return
  const classes = classesOf(element)
  const isMarked =
    classes.some((name) => box.test(name)) ||
    (role === 'note' &&
      !classes.some((name) => name.includes('footnote') || name === 'citation'))
  const kind = [...classes, String(dataCallout)]
    .map(
      (name) =>
        ((isMarked ? anyKind : kindAlone).exec(name) ??
          kindInBox.exec(name))?.[1]
    )
    .find(Boolean)
  // Some sites call each of their pages a note.
  return (isMarked || kind) &&
    !findAll(element, named('article', 'h1', 'h2', 'main'))[0]
    ? (kind ?? '')
    : undefined
}
