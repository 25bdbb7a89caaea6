export default {
  topic: '潮は一日に二回満ちます。',
  next: '月が原因です。',
  skipped: [
    '皆さん、こんにちは！',
    '追記：これは古い情報です。',
    '2031年3月2日、山田花子 著',
    '> この記事は英語版の翻訳です。'
  ],
  cues: {
    connective: 'しかし',
    pronoun: '彼',
    pointer: '以下',
    dangling: 'は',
    summary: '概要',
    qualifier: 'ない'
  }
}
