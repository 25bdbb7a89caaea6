import {rangeOf} from '../../index.js'
import type {Condition, Dialect} from './engine/dialect.js'

/** A definition whose target Markdown cannot parse. */
const templateDefinition = /^\[([^\]\n]{1,200})\]:[ \t]*\S{0,200}?\{[{%]/gm

const typedNote = /^(?:<p>)?\\?\[(\d{1,2})\\?\]:? \S/gm

/** As in `[Reader]`, `[io.Reader]` and `[std::io]`. */
const symbolName = /^\*?(?:[A-Z]\w+|\w+(?:(?:\.|::|\/)\w+)+)(?:\(\)|!)?$/

/** Rustdoc and godoc link a name by putting it in brackets. */
const isShortcutLink: Condition = (match, context, {marks}) => {
  const label = match.groups!.text!
  const {start, end} = rangeOf(match)

  return (
    marks.some(
      (mark) =>
        mark.type === 'code' && mark.start === start + 1 && mark.end === end - 1
    ) ||
    (context.syntax === 'comment' && symbolName.test(label)) ||
    context.namesIn(templateDefinition).has(label.toLowerCase())
  )
}

/** Reference links whose definitions are in another file, or are names in the code. */
export const references: Dialect = {
  stage: 'leftover',
  signs: String.raw`\[`,
  inline: [
    // The mark of a footnote that is typed by hand.
    {
      pattern:
        /(?<=\S)(?: |(?<=[.,;!?”]|\p{Ll}(?=\[\d+\][.,;])))\[(\d{1,2})\](?![([:])/dgu,
      markdown: true,
      when: ([, number], context) => context.namesIn(typedNote).has(number!)
    },
    {
      pattern: /!\[[^\][]{0,300}\]\[[^\][]{0,300}\]/dg,
      mark: 'image',
      markdown: true
    },
    {
      pattern:
        /(?<![\w\]])\[(?<text>[^\][]{2,300}|)\]\[(?!\d+\]\[)[^\][]{0,300}\]/dg,
      mark: 'link',
      markdown: true
    },
    {
      pattern: /(?<![\w\]])\[(?<text>[^\][]{1,200})\](?![([])/dg,
      mark: 'link',
      markdown: true,
      when: isShortcutLink
    }
  ]
}
