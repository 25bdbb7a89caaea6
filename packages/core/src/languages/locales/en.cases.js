export default {
  topic: 'Ask the Univ. of Leeds about vitamin D.',
  next: 'It has some.',
  skipped: [
    'Prep time: 10 minutes',
    '[Via Tide News]',
    '[Home](/) > [Guides](/a) > Tides',
    'Header image via Ann Lee',
    'This post is part two of a series on the sea.',
    'Hi everyone!',
    'Note: mind this.',
    'Posted on May 3, 2031 by Ann Lee',
    '*Originally published in The Gauge.*'
  ],
  cues: {
    connective: 'but|moreover|in fact|alternatively|fortunately',
    pronoun: 'he|it|this|here',
    reference: 'do so|of this|these|also|previous post',
    pointer: 'below|here’s',
    dangling: 'a|is|being',
    summary: 'summary',
    qualifier: 'not',
    subordinate: 'if'
  }
}
