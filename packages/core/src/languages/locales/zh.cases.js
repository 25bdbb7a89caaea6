export default {
  topic: '潮汐每天涨落两次。',
  next: '月球是原因。',
  skipped: [
    '大家好！',
    '【注意】这是旧版本的文档。',
    '发布于 2031年3月2日',
    '> 本文采用知识共享许可协议。'
  ],
  cues: {
    connective: '但',
    pronoun: '他',
    pointer: '如下',
    dangling: '是',
    summary: '摘要',
    qualifier: '不',
    subordinate: '如果'
  }
}
