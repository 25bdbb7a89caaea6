export default {
  topic: 'Bu liman 2. Dünya Savaşı için çok önemli bir yerdi.',
  next: 'Bu doğru.',
  skipped: [
    'Herkese merhaba!',
    'Uyarı: bu eski.',
    'Yazar: Ayşe Kaya',
    '> Bu yazı özgür bir lisans altındadır.'
  ],
  cues: {
    connective: 'ama|yani',
    pronoun: 'o|bu',
    pointer: 'aşağıda',
    dangling: 've',
    summary: 'özet',
    qualifier: 'değil'
  }
}
