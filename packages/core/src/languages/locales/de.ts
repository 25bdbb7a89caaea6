import type {Language} from '../language.js'

/** German. */
export const de: Language = {
  tag: 'de',
  leading: `hr fr frl hl dipl ing med d.h u.a v.a z.t i.d.r ggf vgl sog
    evtl inkl zzgl bspw insb bzgl gem lt ca geb gest ehem engl lat
    griech frz dt ev kath st z.b bzw`,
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
  commonWords: `der die das und ist nicht mit für von zu den dem ein eine einen
    auf sich auch wird werden sind wir ich sie bis vom im am wie
    oder bei`,
  beforeNumber: 's nr',
  speechVerbs: 'sagte fragte rief meinte antwortete',
  lettered: 'vitamin plan typ anhang klasse gruppe',
  phrases: {
    greeting: [
      'hallo|liebe[rs]?|guten (?:tag|morgen|abend)|moin|servus',
      'sehr geehrte'
    ],
    noticeLabel: [
      '(?:wichtiger )?hinweis|achtung|warnung|anmerkung|tipp|wichtig',
      'vorsicht|nachtrag|aktualisierung|veraltet|siehe auch|anzeige',
      'werbung'
    ],
    notice: [
      '^diese[rs]? (?:seite|artikel|beitrag|dokument|dokumentation|text|projekt|übersetzung) (?:ist|wurde|wird|erschien) .{0,40}(?:veraltet|übersetzt|archiviert|nicht mehr|zuerst|ursprünglich|in arbeit|generiert)',
      '^(?:wir verwenden|diese (?:web)?seite verwendet) cookies'
    ],
    signpost: [
      '^(?:weitere|mehr|nähere) (?:informationen|infos|details|dazu).{0,80}(?:finde|gibt es|unter)|^(?:siehe|lies|lesen sie).{0,60}teil \\d'
    ],
    recap: [
      'im (?:letzten|vorigen|vorherigen) (?:kapitel|teil|abschnitt|beitrag|artikel) (?:haben|hast|habe)\\b'
    ],
    remark: [
      'lizenz|übersetz(?:t|ung)|ursprünglich',
      'zuerst (?:erschienen|veröffentlicht)|gastbeitrag|teil \\d',
      '^(?:siehe|lies|lesen sie)',
      '^diese[rs]? (?:seite|artikel|beitrag|text) (?:ist|wurde|steht|gilt|erschien)'
    ],
    byline: [
      '(?:geschrieben |verfasst )?von',
      '(?:zuletzt )?(?:veröffentlicht|aktualisiert|geändert)(?: am)?',
      'lesezeit'
    ],
    factLabel: [
      'autor(?:in|en)?|datum|kategorien?|schlagw[oö]rte?r?|stand|quelle',
      'lizenz'
    ],
    credit: ['(?:titel)?bild(?:quelle)?(?::| von )|foto von '],
    otherLanguages: ['andere[nr]? sprachen?'],
    sideSection: ['inhalt(?:sverzeichnis)?|lizenz|danksagung|sponsoren']
  },
  cues: {
    addition: [
      ', (?:wobei|zum beispiel|z\\. ?b\\.|einschließlich|sodass|denn)(?= [^,]*$)'
    ],
    connective: [
      'aber|doch|jedoch|und|oder|außerdem|zudem|deshalb|daher|also|dann',
      'danach|dennoch|trotzdem|allerdings|auch|dabei|dazu|dafür|damit',
      'zum beispiel'
    ],
    pronoun: [
      'er|ihm|ihn|dies|das (?:ist|heißt|bedeutet|macht)',
      'diese[rsmn]?(?! (?:seite|artikel|beitrag|anleitung|leitfaden|abschnitt|kapitel|dokument|tutorial|paket|integration|adapter))'
    ],
    pointer: ['folgende[nrsm]?|wie folgt|unten|oben|nachstehend|hier klicken'],
    dangling: [
      'der|die|das|den|dem|ein|eine|und|oder|mit|von|für|sind|ist|wie|so',
      'du|sie|zu|um|dass|beispiel'
    ],
    summary: ['zusammenfassung|kurzfassung|kurz gesagt'],
    qualifier: ['nicht|kein\\w*|nie|nur|außer|aber|wenn|falls|sofern'],
    subordinate: ['wenn|falls|da|weil|obwohl|um|nachdem|sobald|während|wie']
  }
}
