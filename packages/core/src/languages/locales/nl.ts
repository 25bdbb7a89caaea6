import type {Language} from '../language.js'

/** Dutch. */
export const nl: Language = {
  tag: 'nl',
  leading: `dhr mevr mw ir ing bijv bv o.a d.w.z m.b.t t.o.v zgn drs i.p.v
    m.a.w`,
  trailing: 'enz blz jl',
  closing: 'enz',
  openers: 'het een dit de deze wij ik',
  commonWords: `het een van en dat niet voor met zijn op je ook wordt deze dit
    naar bij kun worden wij de`,
  speechVerbs: 'zei vroeg riep',
  phrases: {
    greeting: ['hoi|beste (?:lezers?|allemaal)|goede(?:morgen|middag|navond)'],
    noticeLabel: ['let op|opmerking|waarschuwing|belangrijk|verouderd|zie ook'],
    notice: [
      '^(?:deze|dit) (?:pagina|artikel|document|documentatie|project|vertaling) (?:is|wordt|werd|verscheen) .{0,40}(?:verouderd|vertaald|gearchiveerd|niet meer|eerder|oorspronkelijk|in aanbouw|gegenereerd)',
      '^(?:wij gebruiken|deze (?:web)?site gebruikt) cookies'
    ],
    remark: [
      'licentie|vertaa?l(?:d|ing)|oorspronkelijk|deel \\d|^(?:zie|lees) ',
      '^(?:deze|dit) (?:pagina|artikel|tekst) (?:is|werd|verscheen|valt)'
    ],
    byline: [
      '(?:geschreven )?door',
      '(?:geplaatst|gepubliceerd|(?:laatst )?bijgewerkt)(?: op| door)?',
      'leestijd'
    ],
    factLabel: ['categorieën|bron|licentie'],
    credit: ['(?:foto|beeld|afbeelding)(?::| door )'],
    otherLanguages: ['andere talen'],
    sideSection: ['inhoud(?:sopgave)?|licentie|dankwoord']
  },
  cues: {
    connective: [
      'maar|echter|en|of|bovendien|daarom|dus|daarna|ook|toch|bijvoorbeeld',
      'daarnaast'
    ],
    pronoun: [
      'hij|zij|ze|dat',
      '(?:dit|deze)(?! (?:pagina|artikel|handleiding|gids|sectie|hoofdstuk|document|pakket))'
    ],
    pointer: ['volgende|hieronder|hierboven|als volgt|onderstaande?'],
    dangling: ['de|het|een|en|of|van|met|voor|zijn|is|zoals|zo|bijvoorbeeld'],
    summary: ['samenvatting|in het kort'],
    qualifier: ['niet|geen|nooit|zonder|alleen|behalve|maar|als|tenzij'],
    subordinate: ['als|wanneer|hoewel|om|omdat|terwijl']
  }
}
