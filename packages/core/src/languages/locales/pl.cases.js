export default {
  topic: 'Pływy są silne np. Gdańsk jest na to gotowy.',
  next: 'To dobrze.',
  skipped: [
    'Dzień dobry!',
    'Uwaga: to jest stare.',
    'Opublikowano 3 września 2031',
    '*Tłumaczenie: Anna Nowak, za zgodą.*'
  ],
  cues: {
    connective: 'ale|na przykład',
    pronoun: 'on|ten',
    pointer: 'następującabc',
    dangling: 'i',
    summary: 'podsumowanie',
    qualifier: 'nie',
    subordinate: 'jeśli'
  }
}
