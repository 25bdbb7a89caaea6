import type {Language} from '../language.js'
import {script} from '../scripts.js'

/** Korean. */
export const ko: Language = {
  tag: 'ko',
  script: script.hangul,
  particles:
    /(?<=..)(?:에서[는도]?|으로|에[는도]?|[은는이가을를의와과로도란])$/,
  verbEndings: /(?:[다요]|[하되][는고여면기지게]?|[한할된될해])$/,
  phrases: {
    greeting: ['(?:여러분,? )?안녕하(?:세요|십니까)|반갑습니다'],
    noticeLabel: ['참고|주의|경고|중요|알림|공지|팁|노트|업데이트|역주'],
    notice: [
      '^(?:이|본) (?:글|문서|페이지|프로젝트)[은는] .{0,60}(?:오래된|더 이상|번역|자동 생성|처음 게시)'
    ],
    remark: ['라이선스|번역|원문|이전 글|참[고조]하세요|버전 ?\\d'],
    byline: ['작성일|게시일|최종 수정일?'],
    factLabel: ['작성자|글쓴이|저자|날짜|태그|카테고리|출처'],
    credit: ['(?:사진|이미지)(?: 출처)?[:：]'],
    otherLanguages: ['다른 언어'],
    sideSection: ['목차$|라이선스$'],
    timestamp: ['\\d{4}년 ?\\d{1,2}월 ?\\d{1,2}일?'],
    signature: ['(?:작성|게시|씀|수정)(?:함|됨)?']
  },
  cues: {
    connective: [
      '하지만|그러나|그리고|또한|그래서|따라서|그런데|예를 들어|즉|게다가'
    ],
    pronoun: ['그[는녀들것]\\S*|이것\\S*|이는|이를|그|이러한|이런'],
    pointer: ['다음\\S*|아래\\S*|위의|위에서'],
    dangling: ['\\S*[은는을를와과]'],
    summary: ['요약|개요'],
    qualifier: ['않\\S*|없\\S*|못|경우']
  }
}
