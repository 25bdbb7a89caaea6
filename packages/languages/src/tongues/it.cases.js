export default {
  topic: 'Il Dott. Rossi misura le maree che salgono.',
  next: 'Sono alte.',
  skipped: [
    'Ciao a tutti!',
    'Attenzione: è vecchio.',
    'Pubblicato il 3 maggio 2031',
    '*Tradotto da Anna con permesso.*'
  ]
}
