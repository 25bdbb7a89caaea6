import {extractTopic} from 'unified-topic'
import {peer} from '../peers/index.js'
import {score} from './score.js'

const texts = [
  'Tides rise. They fall. The moon pulls.',
  'Do tides rise? Yes! They do.',
  'Tides rise with no stop',
  'Tides rise\nand fall. More.',
  'Tides rise.\n\nThey fall. More.',
  '  Tides\t\u00A0 rise . More.',
  '    Tides are indented. More.',
  'Version 1.2.3 is at 127.0.0.1. More.',
  '# Title\nTides *rise* and __fall__. More.',
  'Title\n=====\nTides rise. More.',
  '<h1>Title</h1> Tides rise. More.',
  '<h2>Title</h2>\nTides **rise**. More.',
  '<div><b>Tides</b> rise. More.</div>',
  '<div>Tides **rise**. More.</div>',
  'Call `tide()` on [the port](u). More.',
  'Ebb &amp; flow \\(daily\\). More.',
  '> Tides rise. More.',
  'Pack\n- bread\n- tea. More.',
  '- bread\n- tea. More.',
  '```\ncode\n```\nTides rise. More.',
  'See ![a boat](b.png) here. More.',
  '/** Tides\n * rise. More.\n */',
  '/* // Inner\n//marks stay. More. */',
  '// Tides\n// rise. More.'
]

const optionSets = [
  {},
  {sentenceCount: 2},
  {minChars: 14},
  {maxChars: 8},
  {handleHeaders: ': '},
  {commentSignifiers: []},
  {commentSignifiers: ['#']},
  ...[
    'keepCommentChars',
    'keepMd',
    'keepTags',
    'keepNewlines',
    'keepWhitespace',
    'removeBackticks'
  ].map((name) => ({[name]: true}))
]

export default async function (_, flags) {
  const other = await peer('extract-topic')

  score(
    'same result as extract-topic',
    texts.flatMap((text) => optionSets.map((options) => [text, options])),
    (call) => {
      const results = [extractTopic(...call), other.extractTopic(...call)]
      return results[0] !== results[1] && [...call, ...results]
    },
    flags
  )
}
