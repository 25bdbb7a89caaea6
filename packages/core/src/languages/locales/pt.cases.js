export default {
  topic: 'A Profa. Lima não mede as marés do porto.',
  next: 'São altas.',
  skipped: [
    'Olá pessoal!',
    'Atenção: isto é antigo.',
    'Publicado em 3 de maio de 2031',
    '> Traduzido por Ana.'
  ],
  cues: {
    connective: 'mas|portanto',
    pronoun: 'ele|este',
    pointer: 'seguinte',
    dangling: 'o',
    summary: 'resumo',
    qualifier: 'não',
    subordinate: 'se'
  }
}
