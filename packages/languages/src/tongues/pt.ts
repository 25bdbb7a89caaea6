import type {Language} from '../language.js'

/** Portuguese. */
export const pt: Language = {
  tag: 'pt',
  leading: 'dra profa eng av exmo exma p.ex ex',
  trailing: 'ltda séc tel',
  commonWords: `os as do da dos das não que é uma um para com em você seu sua
    são pode mais como ao pelo de no na`,
  openers: 'o os um uma você não',
  speechVerbs: 'disse perguntou',
  phrases: {
    greeting: [
      'olá|oi|bom dia|boa (?:tarde|noite)|prezad[oa]s?',
      'car[oa]s? (?:leitor|amig)\\w*'
    ],
    noticeLabel: ['atenção|observação|obs|dica|atualização|veja também'],
    notice: [
      '^(?:est|ess)[ea] (?:página|artigo|documento|documentação|post|projeto|tradução) (?:está|foi|não é mais) .{0,40}(?:obsolet|desatualizad|traduzid|arquivad|originalmente|em construção|mantid|gerad)',
      '^(?:usamos|este site (?:usa|utiliza)) cookies'
    ],
    remark: [
      'licença|traduzid[oa]|tradução|^(?:veja|leia)',
      '^(?:est|ess)[ea] (?:página|artigo|texto|post) (?:é|foi|está|faz parte)'
    ],
    byline: [
      '(?:postado|publicado|atualizado)(?: em| por)?|última atualização',
      'tempo de leitura'
    ],
    factLabel: ['categorias?|licença'],
    credit: ['imagem(?::| de | por )'],
    otherLanguages: ['outr[oa]s (?:idiomas|línguas)'],
    sideSection: ['sumário|conteúdo|licença|agradecimentos']
  }
}
