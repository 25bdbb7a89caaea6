export default {
  topic: 'Vi mäter bl.a. Nordsjön och det är kul.',
  next: 'Det stiger.',
  skipped: [
    'Hej allihop!',
    'Obs: det här är gammalt.',
    'Publicerad 3 maj 2031',
    '*Översatt av Anna med tillstånd.*'
  ],
  cues: {
    connective: 'men|däremot',
    pronoun: 'han',
    pointer: 'följande',
    dangling: 'en',
    summary: 'sammanfattning',
    qualifier: 'inte',
    subordinate: 'om'
  }
}
