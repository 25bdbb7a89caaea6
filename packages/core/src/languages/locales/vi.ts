import type {Language} from '../language.js'

/** Vietnamese. */
export const vi: Language = {
  tag: 'vi',
  commonWords:
    'của và là các được trong cho với một những để này không bạn có khi',
  leading: 'tp ts ths gs pgs',
  phrases: {
    greeting: ['xin chào|chào các bạn'],
    noticeLabel: ['lưu ý|chú ý'],
    factLabel: ['tác giả']
  }
}
