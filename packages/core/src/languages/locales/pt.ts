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
  beforeNouns: 'o a os as um uma do da de em no na com',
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
    signpost: [
      '^(?:para|veja) mais (?:informações|detalhes)|^(?:leia|veja|confira).{0,60}parte \\d'
    ],
    recap: [
      'n[oa] (?:(?:últim[oa] (?:capítulo|post|artigo|parte|aula))|(?:capítulo|post|artigo|parte|aula) anterior)'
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
  },
  cues: {
    addition: [', (?:o que|incluindo|por exemplo|pois|permitindo)(?= [^,]*$)'],
    connective: [
      'mas|porém|no entanto|contudo|e|ou|além disso|também|então|depois',
      'portanto|por isso|por exemplo|assim'
    ],
    pronoun: [
      'el[ea]s?|isso|isto',
      '(?:est|ess)[ea]s?(?! (?:página|artigo|guia|seção|tutorial|documento|post|pacote|integração|adaptador))'
    ],
    pointer: ['seguintes?|a seguir|abaixo|acima|clique aqui'],
    dangling: [
      'o|a|os|as|um|uma|e|ou|de|com|para|são|é|como|assim|que|exemplo'
    ],
    summary: ['resumo|em resumo'],
    qualifier: ['não|nunca|nem|sem|só|apenas|exceto|mas|se'],
    subordinate: ['se|quando|embora|para|como|enquanto|ao']
  }
}
