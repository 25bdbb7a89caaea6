export default {
  topic: 'Mme. Roy, p.ex. Anne, aime-t-elle la mer ?',
  next: 'Oui.',
  skipped: [
    'Bonjour à tous !',
    'Remarque : ceci est ancien.',
    'Publié le 3 mai 2031',
    '*Cet article a été traduit par Anne.*'
  ]
}
