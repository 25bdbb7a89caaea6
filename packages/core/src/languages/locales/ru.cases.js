export default {
  topic: 'Проф. Иванов измеряет приливы.',
  next: 'Они высоки.',
  skipped: [
    'Всем привет!',
    'Важно: это старое.',
    'Опубликовано 3 мая 2031',
    '> Перевод статьи Анны Ли.'
  ],
  cues: {
    connective: 'но|таким образом',
    pronoun: 'он|этот',
    pointer: 'следующabc',
    dangling: 'и',
    summary: 'кратко',
    qualifier: 'не',
    subordinate: 'если'
  }
}
