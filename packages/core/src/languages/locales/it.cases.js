export default {
  topic: 'Il Dott. Rossi misura le maree che salgono.',
  next: 'Sono alte.',
  skipped: [
    'Ciao a tutti!',
    'Attenzione: è vecchio.',
    'Pubblicato il 3 maggio 2031',
    '*Tradotto da Anna con permesso.*'
  ],
  cues: {
    connective: 'ma|per esempio',
    pronoun: 'lui|questo',
    pointer: 'seguente',
    dangling: 'il',
    summary: 'riassunto',
    qualifier: 'non',
    subordinate: 'se'
  }
}
