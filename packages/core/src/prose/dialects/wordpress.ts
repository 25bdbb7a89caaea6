import {form, line, type Condition, type Dialect} from './engine/dialect.js'

const attributes = String.raw`(?:\s+[\w-]+=(?:["“”″][^"“”″\]]{0,500}["“”″]|'[^'\]]{0,500}'|[^\s\]]{1,300})){1,30}`
const closing = /\[\/([a-z][\w-]*)\]/g

/** Shortcodes that hold a picture with its caption, code or an address, and no prose. */
const enclosing =
  '(?:wp_)?caption|embed|video|audio|code|sourcecode|youtube|ref|efn_note|footnote'

const isShortcode: Condition = ({0: tag, groups}, context) =>
  tag.includes('=') ||
  /^(?:gallery|playlist|toc|contact-form)$/.test(groups!.name!) ||
  context.namesIn(closing).has(groups!.name!)

/** The shortcodes and embeds of WordPress. */
export const wordpress: Dialect = {
  signs: String.raw`\[/?[a-z]|^https?://`,
  classes: {
    caption: 'wp-caption(?:-text)?|wp-element-caption|wp-block-embed',
    hidden: 'more-link'
  },
  comments: [
    {
      opens: form(String.raw`\[(?:${enclosing})(?:${attributes})?\]`),
      closes: form(String.raw`\[\/(?:${enclosing})\]`)
    }
  ],
  lines: [
    {
      // An address on a line of its own is embedded, unless a sentence runs on through it.
      pattern: line(String.raw`https?://\S+`),
      role: 'label',
      when: ({0: url, index, input}) =>
        /(?:^|[.!?])\s*$/.test(input.slice(Math.max(0, index - 4), index)) &&
        !/^\s*\p{Ll}/u.test(input.slice(index + url.length))
    }
  ],
  inline: [
    {
      pattern: form(
        String.raw`(?<!\w)\[(?<name>[a-z][\w-]{1,40})(?:${attributes})?\s*\/?\](?!\()`
      ),
      when: isShortcode
    },
    {pattern: /\[\/[a-z][\w-]{0,40}\]/dg}
  ]
}
