export default {
  topic: 'La marea puja dues vegades al dia.',
  next: 'Després baixa.',
  skipped: ['Hola a tothom!']
}
