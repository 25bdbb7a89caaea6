export default {
  topic: 'Het getij stijgt bijv. Maandag voor een uur.',
  next: 'Het daalt.',
  skipped: [
    'Hoi allemaal!',
    'Let op: dit is oud.',
    'Geplaatst op 3 mei 2031',
    '> Vertaald door Anna.'
  ],
  cues: {
    connective: 'maar|daarnaast',
    pronoun: 'hij|dit',
    pointer: 'volgende',
    dangling: 'de',
    summary: 'samenvatting',
    qualifier: 'niet',
    subordinate: 'als'
  }
}
