import type {Language} from '../language.js'

/** Russian. */
export const ru: Language = {
  tag: 'ru',
  leading: 'т.е т.к т.н напр проф акад ул им св см ср тов',
  trailing: 'др пр гг вв руб коп тыс млн млрд куб кв стр обл',
  beforeNumber: 'рис',
  openers: 'это он она они мы но',
  phrases: {
    greeting: ['привет|здравствуйте'],
    noticeLabel: ['примечание|внимание'],
    byline: ['автор']
  }
}
