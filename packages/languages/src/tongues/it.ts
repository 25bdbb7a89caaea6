import type {Language} from '../language.js'

/** Italian. */
export const it: Language = {
  tag: 'it',
  leading: `sig sigg dott avv ing arch geom rag on egr gent es dott.ssa
    sig.ra p.es cfr`,
  trailing: 'ecc sec tel',
  closing: 'ecc',
  beforeNumber: 'pag',
  commonWords: `il lo gli della delle che è di per non con una sono questo
    questa nel anche come più alla dei la un le`,
  openers: 'il lo gli questo questa',
  speechVerbs: 'disse chiese',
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
  }
}
