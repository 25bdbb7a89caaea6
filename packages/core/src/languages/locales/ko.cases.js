export default {
  topic: '조수는 하루에 두 번 오릅니다.',
  next: '달 때문입니다.',
  skipped: [
    '안녕하세요!',
    '경고: 오래된 문서입니다.',
    '작성자: 김하나',
    '> 원문은 여기에 있습니다.'
  ],
  cues: {
    connective: '하지만',
    pronoun: '그는',
    pointer: '다음',
    dangling: '은',
    summary: '요약',
    qualifier: '않'
  }
}
