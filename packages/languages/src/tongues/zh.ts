import type {Language} from '../language.js'

/** Chinese. */
export const zh: Language = {
  tag: 'zh',
  phrases: {
    greeting: ['大家好|你好'],
    noticeLabel: ['注意|注|提示|警告'],
    timestamp: ['\\d{4}年 ?\\d{1,2}月 ?\\d{1,2}']
  }
}
