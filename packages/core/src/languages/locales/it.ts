import type {Language} from '../language.js'

/** Italian. */
export const it: Language = {
  tag: 'it',
  clitic: /^\w{1,5}'/,
  leading: `sig sigg dott avv ing arch geom rag on egr gent es dott.ssa
    sig.ra p.es cfr`,
  trailing: 'ecc sec tel',
  closing: 'ecc',
  beforeNumber: 'pag',
  commonWords: `il lo gli della delle che è di per non con una sono questo
    questa nel anche come più alla dei la un le`,
  openers: 'il lo gli questo questa',
  speechVerbs: 'disse chiese',
  beforeNouns: 'il lo la le gli un una del della di in con',
  phrases: {
    greeting: [
      'ciao|salve|buongiorno|buonasera|car[io] (?:lettor[ei]|amic[io])'
    ],
    noticeLabel: [
      'attenzione|avviso|avvertenza|suggerimento|aggiornamento|vedi anche'
    ],
    notice: [
      '^quest[oa] (?:pagina|articolo|documento|documentazione|progetto|traduzione) (?:è|non è più) .{0,40}(?:obsolet|tradott|archiviat|originariamente|in costruzione|mantenut|aggiornat|generat)',
      '^(?:usiamo|questo sito (?:usa|utilizza)) (?:i )?cookie'
    ],
    remark: [
      'licenza|tradott[oa]|traduzione|originariamente|^(?:vedi|leggi)',
      '^quest[oa] (?:pagina|articolo|testo) (?:è|fa parte)'
    ],
    byline: [
      '(?:scritto da|a cura di|di)|(?:pubblicato|aggiornato)(?: il| da)?',
      'ultimo aggiornamento|tempo di lettura'
    ],
    factLabel: ['autor[ei]|autrice|categori[ae]|fonte|licenza'],
    credit: ['(?:foto|immagine) di '],
    otherLanguages: ['altre lingue'],
    sideSection: ['indice|sommario|licenza|ringraziamenti']
  },
  cues: {
    addition: [', (?:ad esempio|per esempio|permettendo)(?= [^,]*$)'],
    connective: [
      'ma|però|tuttavia|e|o|inoltre|quindi|poi|dunque|infatti|ad esempio',
      'per esempio'
    ],
    pronoun: [
      'lui|lei|ess[oaie]|ciò',
      'quest[oaie](?! (?:pagina|articolo|guida|sezione|tutorial|documento|pacchetto))'
    ],
    pointer: ['seguent[ei]|di seguito|qui sotto|sopra|come segue|ecco'],
    dangling: ['il|la|le|i|un|una|e|o|di|con|per|sono|è|come|così|che|esempio'],
    summary: ['riassunto|in breve|in sintesi'],
    qualifier: ['non|mai|senza|solo|tranne|ma|se'],
    subordinate: ['se|quando|sebbene|per|mentre|poiché']
  }
}
