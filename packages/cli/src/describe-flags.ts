import type {Flags} from './flags.js'

/** The flags that say which description a page gets. */
export const describeFlags: Flags = {
  first: {help: 'describe pages by their topic sentence'},
  summary: {help: 'describe pages by a summary'},
  minChars: {value: 'number', help: 'the least length (default: 50)'},
  maxChars: {value: 'number', help: 'the greatest length (default: 160)'},
  ellipsis: {
    value: 'text',
    help: "what ends a sentence that is cut (default: '…')"
  }
}

/** The flags that put descriptions into front matter. */
export const writeFlags: Flags = {
  write: {help: "add a missing description to each file's front matter"},
  check: {help: 'list what --write would change, and exit 1 if anything'}
}
