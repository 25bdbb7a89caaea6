import {form, line, type Dialect} from './engine/dialect.js'
import {shownArgument} from './engine/expressions.js'
import {roleOfContainer, wordless} from './engine/tags.js'

const name = '[a-zA-Z][\\w-]{0,50}'
const props = String.raw`\{(?:"[^"]{0,500}"|[^{}"]){0,500}\}`
const closingFence = /^(?:<p>)?[ \t]*(::)[ \t]*(?:<\/\w+>)*$/gm

/** The components of MDC, which Nuxt Content is written in, and the directives that look like them. */
export const mdc: Dialect = {
  stage: 'shortcode',
  signs: String.raw`^[ \t]*::|(?<![\w:]):[a-zA-Z][\w-]*[{[]|^[:#][a-z][\w-]*$`,
  lines: [
    {pattern: line(`::(?:${name}(?:\\[.*\\])?(?:\\{.*\\})?)?`)},
    {pattern: line(String.raw`#title\r?\n.+`), role: 'caption'},
    {pattern: line(`:${name}(?:${props})?`, '#[a-z][\\w-]*'), role: 'code'}
  ],
  regions: [
    {
      opens: new RegExp(`^::(${name})`),
      when: (_, context) =>
        context.source === undefined || context.namesIn(closingFence).size > 0,
      role: ([, component]) =>
        /(?:hero|section|container)$/.test(component!)
          ? 'paragraph'
          : roleOfContainer(component!),
      closes: /^::$/,
      fenced: true
    }
  ],
  blocks: [
    {pattern: new RegExp(`^\\s*::(?:${name}(?:[[{].*)?)?\\s*$`), role: 'code'}
  ],
  inline: [
    {
      pattern: form(
        String.raw`(?<![\w:]):${name}\[(?<text>[^\][]{0,300})\](?:${props})?`
      )
    },
    {
      pattern: form(String.raw`(?<![\w:]):(?<name>${name})${props}`),
      words: ({0: tag, groups}) =>
        wordless.test(groups!.name!)
          ? ''
          : (shownArgument(tag.replace('{', ' ')) ??
            /\{value="([^"]+)"/.exec(tag)?.[1]),
      mayBeWidget: true
    }
  ]
}
