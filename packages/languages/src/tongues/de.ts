import type {Language} from '../language.js'

/** German. */
export const de: Language = {
  tag: 'de',
  leading: `hr fr frl hl dipl ing med d.h u.a v.a z.t i.d.r ggf vgl sog
    evtl inkl zzgl bspw insb bzgl gem lt ca geb gest ehem engl lat
    griech frz dt ev kath st`,
  trailing: `usw mio mrd str jh jhd chr abs abb bd hrsg std tel tsd bsp jan
    feb apr aug sep sept okt nov dez`,
  closing: 'usw',
  openers: `der die das ein eine er sie es wir ich dies diese dieser dann
    dort aber und im`,
  ordinals: {
    before: `am im vom zum zur beim der die das dem den des ein eine einem
    einen einer sein seine seinem seinen seiner ihr ihre ihrem
    ihren ihrer jeden`,
    after: `januar februar märz april mai juni juli august september
    oktober november dezember jahrhundert jahrhunderts`
  },
  phrases: {
    greeting: ['hallo|liebe[rs]?'],
    noticeLabel: ['hinweis|achtung|warnung'],
    byline: ['von']
  }
}
