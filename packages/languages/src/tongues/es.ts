import type {Language} from '../language.js'

/** Spanish. */
export const es: Language = {
  tag: 'es',
  leading: `sres sras dra lic ing arq dña ud uds vd vds sto sta gral av
    avda p.ej ej`,
  trailing: 'aprox dpto cía ee uu tel',
  beforeNumber: 'núm pág',
  openers: 'el la los las un una',
  phrases: {
    greeting: ['hola|queridos?'],
    noticeLabel: ['nota|aviso|advertencia'],
    byline: ['por']
  }
}
