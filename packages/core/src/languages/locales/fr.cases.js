export default {
  topic: 'Mme. Roy, p.ex. Anne, aime-t-elle la mer ?',
  next: 'Oui.',
  skipped: [
    'Voir une leçon vidéo gratuite sur ce sujet',
    'Cette leçon est aussi disponible en vidéo.',
    'Bonjour à tous !',
    'Remarque : ceci est ancien.',
    'Publié le 3 mai 2031',
    '*Cet article a été traduit par Anne.*'
  ],
  cues: {
    connective: 'mais|de plus',
    pronoun: 'ils|cela|ce',
    pointer: 'suivant|cliquez ici',
    dangling: 'le|allez',
    summary: 'résumé',
    qualifier: 'ne',
    subordinate: 'si'
  }
}
