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
    relative: 'которabc',
    conjunction: 'а',
    condition: 'если',
    clause: 'которabc|что позволяет|такие как',
    qualifier: 'не',
    subordinate: 'если'
  }
}
