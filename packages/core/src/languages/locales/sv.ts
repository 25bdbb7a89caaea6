import type {Language} from '../language.js'

/** Swedish. */
export const sv: Language = {
  tag: 'sv',
  commonWords: `och att är som för på med inte av till ett det den har vi kan
    från också jag om`,
  leading: 't.ex bl.a d.v.s dvs s.k p.g.a pga fr.o.m t.o.m jfr resp kl',
  trailing: 'osv o.s.v m.m m.fl kr st e.d f.kr e.kr',
  closing: 'osv o.s.v m.m m.fl',
  openers: 'det den ett vi jag han hon men och',
  speechVerbs: 'sa sade frågade ropade',
  phrases: {
    greeting: ['hej(?:san)?|hallå|tjena|kära|god (?:morgon|dag|kväll)'],
    noticeLabel: [
      'obs(?:ervera)?|varning|viktigt|anmärkning|notera|uppdatering',
      'se (?:även|också)'
    ],
    notice: [
      '^(?:den här|det här|denna|detta) (?:sidan?|artikeln?|inlägg(?:et)?|dokument(?:et)?|projekt(?:et)?) .{0,40}(?:föråldra|inaktuell|översatt|arkivera|ursprungligen|inte längre|under uppbyggnad)',
      '^vi använder (?:kakor|cookies)'
    ],
    remark: [
      'licens |översatt|översättning|ursprungligen|^läs ',
      '^(?:den här|denna) (?:sidan?|artikeln?|texten?) (?:är|publicerades)'
    ],
    byline: [
      '(?:skrivet |skriven )?av|publicera[dt]|(?:senast )?uppdatera[dt]',
      'lästid'
    ],
    factLabel: ['författare|kategorier|taggar|källa'],
    otherLanguages: ['andra språk'],
    sideSection: ['innehåll(?:sförteckning)?|licens']
  },
  cues: {
    connective: [
      'men|dock|och|eller|dessutom|därför|sedan|alltså|till exempel',
      'däremot'
    ],
    pronoun: ['han|hon|de|detta|dessa|den(?! här (?:sidan|artikeln|guiden))'],
    pointer: ['följande|nedan|ovan|så här'],
    dangling: ['en|ett|och|eller|av|med|för|är|som|att|exempel'],
    summary: ['sammanfattning|i korthet'],
    qualifier: ['inte|aldrig|ingen|utan|bara|endast|utom|men|om'],
    subordinate: ['om|när|även om|för att|eftersom|medan']
  }
}
