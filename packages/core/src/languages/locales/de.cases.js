export default {
  topic: 'Am 12. Bis 13. September kommt die Flut.',
  next: 'Sie bleibt.',
  skipped: [
    'Guten Tag!',
    'Hinweis: Das ist alt.',
    'Veröffentlicht am 3. Mai 2031',
    '> Dieser Text steht unter einer freien Lizenz.'
  ],
  cues: {
    connective: 'aber|danach|zum beispiel',
    pronoun: 'er|diese',
    pointer: 'folgende',
    dangling: 'der|du',
    summary: 'zusammenfassung',
    qualifier: 'nicht',
    subordinate: 'wenn'
  }
}
