import type {Language} from '../language.js'

/** Turkish. */
export const tr: Language = {
  tag: 'tr',
  clitic: /'.*/,
  ordinals: {
    beforeNames: true
  },
  commonWords: `ve bir bu için ile olarak da daha çok olan gibi veya değil
    nasıl ise şekilde`,
  leading: 'doç yrd av sn örn bkz öğr gör',
  trailing: 'vb vs yy mah cad sok',
  closing: 'vb',
  openers: 'bu şu o bir ama ancak sonra ben biz',
  fold: (text) => text.toLocaleLowerCase('tr'),
  speechVerbs: 'dedi sordu',
  phrases: {
    greeting: [
      '(?:herkese )?merhaba(?:lar)?|selam(?:lar)?|günaydın|sevgili|değerli'
    ],
    noticeLabel: ['not(?=:)|uyarı|dikkat|önemli|[iİ]pucu|bilgi|güncelleme'],
    notice: [
      '^bu (?:sayfa|makale|yazı|belge|doküman|proje|çeviri) .{0,60}(?:güncel değil|çevrilmiştir|arşivlen|ilk olarak|artık|yapım aşamasında)',
      '^bu site çerez'
    ],
    remark: ['lisans|çevr?i(?:ri|l)|ilk olarak|\\d\\. bölüm|bakınız'],
    byline: ['yazan|yayı[nm]lan(?:ma tarihi|dı)|son güncelleme|okuma süresi'],
    factLabel: ['yazar|tarih|etiketler|kategori(?:ler)?|kaynak'],
    credit: ['(?:fotoğraf|görsel):'],
    otherLanguages: ['diğer diller'],
    sideSection: ['[iİ]çindekiler|lisans|teşekkürler'],
    timestamp: ['\\d{1,2} [a-zçğıöşü]{4,7} \\d{4}']
  },
  cues: {
    connective: [
      'ama|ancak|fakat|ve|veya|ayrıca|bu yüzden|bu nedenle|sonra|örneğin',
      'yani|böylece'
    ],
    pronoun: [
      'o|onlar|bunlar|bunu|bunun',
      'bu(?! (?:sayfa|makale|yazı|rehber|kılavuz|bölüm|belge|paket))'
    ],
    pointer: ['aşağıda\\S*|yukarıda\\S*|şu şekilde|şöyle|şunlar\\S*'],
    dangling: ['ve|veya|ile|için|gibi|örneğin'],
    summary: ['özet|kısaca'],
    qualifier: ['değil|yok|asla|sadece|ancak|ama|eğer']
  }
}
