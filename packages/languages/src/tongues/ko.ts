import type {Language} from '../language.js'

/** Korean. */
export const ko: Language = {
  tag: 'ko',
  phrases: {
    greeting: ['안녕하세요'],
    noticeLabel: ['참고|주의']
  }
}
