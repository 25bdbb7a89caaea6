import type {Dialect} from './engine/dialect.js'

/** The directive of mkdocstrings, with the options under it. */
export const mkdocstrings: Dialect = {
  stage: 'shortcode',
  signs: '::: ',
  lines: [
    {
      pattern:
        /^::: (?:\w+(?:\.\w+)+|[\w/-]+(?=\s+(?:options|handler|selection|rendering):))[ \t]*(?:[\r\n]+[ \t]*(?:[\w-]+:(?: .*)?|- .*)$)*/gm,
      role: 'code'
    }
  ]
}
