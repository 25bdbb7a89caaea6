import type {Language} from '../language.js'

/** Japanese. */
export const ja: Language = {
  tag: 'ja',
  phrases: {
    greeting: ['こんにちは']
  }
}
