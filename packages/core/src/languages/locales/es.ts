import type {Language} from '../language.js'

/** Spanish. */
export const es: Language = {
  tag: 'es',
  leading: `sres sras dra lic ing arq dña ud uds vd vds sto sta gral av
    avda p.ej ej`,
  trailing: 'aprox dpto cía ee uu tel',
  beforeNumber: 'núm pág',
  openers: 'el la los las un una este esta es en por para pero',
  commonWords: `el los las del que y es una por para con se su como más este
    esta son puedes pero al lo un en la de`,
  speechVerbs: 'dijo preguntó gritó',
  lettered: 'vitamina tipo anexo',
  beforeNouns: 'el la los las un una del de en con tu',
  phrases: {
    greeting: [
      'hola|querid[oa]s?|estimad[oa]s?|buen[oa]s (?:días|tardes|noches)',
      'saludos'
    ],
    noticeLabel: [
      'nota|aviso|advertencia|atención|importante|consejo|cuidado',
      'actualización|obsoleto|ver también'
    ],
    notice: [
      '^est[ea] (?:página|artículo|documento|documentación|entrada|proyecto|traducción) (?:está|fue|ha sido|se|ya no) .{0,40}(?:obsolet|desactualizad|traducid|archivad|originalmente|en construcción|mantiene|generad)',
      '^(?:usamos|utilizamos|este sitio (?:usa|utiliza)) cookies'
    ],
    signpost: [
      '^para (?:obtener )?más (?:información|detalles)|^(?:lee|lea|mira|consulta).{0,60}parte \\d'
    ],
    recap: [
      'en (?:el|la) (?:capítulo|post|artículo|parte|lección|entrada) anterior'
    ],
    remark: [
      'licencia|traduc(?:id[oa]|ción)|originalmente|parte \\d',
      '^(?:véase|lee|consulta)',
      '^est[ea] (?:página|artículo|texto|entrada) (?:es|fue|se|está|forma)'
    ],
    byline: [
      '(?:escrito )?por|(?:publicado|actualizado)(?: el| en| por)?',
      'última actualización|tiempo de lectura'
    ],
    factLabel: ['autor(?:a|es)?|fecha|etiquetas|categorías?|fuente|licencia'],
    credit: ['(?:foto|imagen) (?:de|por) |imagen:'],
    otherLanguages: ['otros idiomas'],
    sideSection: [
      '(?:tabla de )?contenidos?|índice|licencia|agradecimientos',
      'patrocinadores'
    ]
  },
  cues: {
    addition: [
      ', (?:lo que|incluyendo|por ejemplo|ya que|permitiendo)(?= [^,]*$)'
    ],
    connective: [
      'pero|sin embargo|y|o|además|también|entonces|luego|así que',
      'por (?:lo )?tanto|por eso|por ejemplo|no obstante'
    ],
    pronoun: [
      'él|ella|ellos|ellas|esto|eso|es[ae]',
      'est[ea]s?(?! (?:página|artículo|guía|sección|tutorial|documento|paquete|integración|adaptador))',
      'estos'
    ],
    pointer: ['siguientes?|a continuación|(?:más )?abajo|arriba|haz clic aquí'],
    dangling: [
      'el|la|los|las|un|una|y|o|de|con|para|son|es|como|así|que|a',
      'incluyen?|ejemplo'
    ],
    summary: ['resumen|en resumen'],
    qualifier: ['no|nunca|ni|sin|solo|sólo|excepto|salvo|pero|si'],
    subordinate: ['si|cuando|aunque|para|como|mientras|al']
  }
}
