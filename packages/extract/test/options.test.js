import {expect, test} from 'vitest'
import {extractTopic} from '../src/index.js'

test.each([
  [
    'One is. Two is.\n\nThree is.',
    {sentenceCount: 3},
    'One is. Two is. Three is.'
  ],
  ['Only one.', {sentenceCount: 5}, 'Only one.'],
  ['Only one.', {sentenceCount: 0}, ''],
  ['甲乙。丙丁。', {sentenceCount: 2}, '甲乙。丙丁。'],
  ['Hi! Tides rise. They fall.', {minChars: 10}, 'Hi! Tides rise.'],
  ['', {minChars: 10}, ''],
  ['Tides rise daily.', {maxChars: 8}, 'Tides ri'],
  ['Tides rise daily.', {maxChars: 6}, 'Tides'],
  ['Tides rise daily.', {maxChars: 0}, ''],
  ['We are 👨‍👩‍👧 here.', {maxChars: 12}, 'We are'],
  ['Tides rise, and they fall.', {maxChars: 15, ellipsis: '…'}, 'Tides rise…'],
  ['Tides rise.', {maxChars: 11, ellipsis: '…'}, 'Tides rise.'],
  ['Supercalifragilistic words.', {maxChars: 6, ellipsis: '…'}, 'Super…'],
  ['<h1 class="a">T</h1><p>Body.</p>', {}, 'Body.'],
  ['<h1>Tides</h1> Hi!', {handleHeaders: ': '}, 'Tides: Hi!'],
  ['# A\n## B\nTides rise.', {handleHeaders: true}, 'A: B: Tides rise.'],
  ['Tides\n===\nThey rise.', {handleHeaders: ' -'}, 'Tides - They rise.'],
  [
    '# Tides\nThey *rise*.',
    {handleHeaders: ' - ', keepMd: true},
    '# Tides - They *rise*.'
  ],
  [
    '<h1>Tides</h1><p>They rise.</p>',
    {handleHeaders: true, keepTags: true},
    '<h1>Tides: </h1><p>They rise.</p>'
  ],
  ['# Tides\nThey rise.', {handleHeaders: null}, 'They rise.'],
  ['/** What\n  * about these? More.\n*/', {}, 'What about these?'],
  [
    '/* // Inner\n//marks stay. More. */',
    {keepNewlines: true},
    '// Inner\n//marks stay.'
  ],
  ['// Tides\n// rise. More.', {}, 'Tides rise.'],
  ['Tides\n// rise. More.', {}, 'Tides rise.'],
  ['// Tides rise.', {commentSignifiers: []}, '// Tides rise.'],
  ['# Text is here.', {commentSignifiers: ['#']}, 'Text is here.'],
  ['-- Tides\n-- rise.', {commentSignifiers: ['--']}, 'Tides rise.'],
  ['// Tides\n// rise. More.', {keepCommentChars: true}, '// Tides // rise.'],
  ['/* Tides rise */', {keepCommentChars: true}, '/* Tides rise */'],
  [
    'A __b__ [c](d "e") \\* `f` ![g](h). More.',
    {keepMd: true},
    'A __b__ [c](d "e") \\* `f` ![g](h).'
  ],
  ['**Tides rise. They fall.**', {keepMd: true}, '**Tides rise.**'],
  [
    'See [the tide table](u) now.',
    {keepMd: true, maxChars: 17},
    'See [the tide](u)'
  ],
  ['> Tides rise. More.', {keepMd: true}, '> Tides rise.'],
  ['A <b>x</b> *y*.', {keepMd: true}, 'A x *y*.'],
  ['A <B id=1>x</B> *y*<br/>z.', {keepTags: true}, 'A <B id=1>x</B> y<br/> z.'],
  [
    '<p>Hello <b>world. Next</b>.</p>',
    {keepTags: true},
    '<p>Hello <b>world.</b></p>'
  ],
  [
    '<div><p>A is.</p><p>B is.</p></div>',
    {keepTags: true, sentenceCount: 2},
    '<div><p>A is.</p> <p>B is.</p></div>'
  ],
  [
    '<p>Use &lt;script&gt; &amp; go.</p>',
    {keepTags: true},
    '<p>Use &lt;script&gt; &amp; go.</p>'
  ],
  [
    'Tides\nrise.\n\nThey fall.',
    {keepNewlines: true, sentenceCount: 2},
    'Tides\nrise.\n\nThey fall.'
  ],
  ['  Tides\t \n  rise . More', {keepWhitespace: true}, '  Tides\t \n  rise .'],
  [
    '/**\n * Tides\n *   rise. More.\n */',
    {keepWhitespace: true},
    '\nTides\n  rise.'
  ],
  ['A is.  B is.', {keepWhitespace: true, sentenceCount: 2}, 'A is.  B is.'],
  ['Tides\t\u00A0 rise on .NET ! More', {}, 'Tides rise on .NET!'],
  ['Call `a. B` or ``c`d``. More.', {}, 'Call `a. B` or ``c`d``.'],
  ['Call `a` now.', {removeBackticks: true}, 'Call a now.'],
  ['Call `abcdef` now.', {maxChars: 10}, 'Call `abc`'],
  ['# *Not* <b>markup</b>. More.', {format: 'text'}, '# *Not* <b>markup</b>.'],
  ['<h1>T</h1>\n<div>A **b** [c](d).</div>', {}, 'A b c.'],
  ['/** A\n * tide. More. */', {commentSignifiers: []}, '/** A * tide.'],
  ['<div><h1>T</h1></div> A is.', {keepTags: true}, 'A is.'],
  ['See ![a](b) right here.', {keepMd: true}, 'See ![a](b) right here.'],
  ['# T\n\n  A is.', {keepWhitespace: true}, '  A is.'],
  ['<p>A *b* c.</p>', {format: 'html'}, 'A *b* c.'],
  [
    'Adds two.\n@param a The first.',
    {format: 'comment', sentenceCount: 2},
    'Adds two.'
  ],
  ['Hi {name}, tides rise.', {format: 'mdx'}, 'Hi {name}, tides rise.'],
  ['Am 3. Mai kam er. Gut.', {language: 'de'}, 'Am 3. Mai kam er.'],
  ['---\nlang: de\n---\nAm 3. Mai kam er. Gut.', {}, 'Am 3. Mai kam er.'],
  ['<html lang="de"><p>Am 3. Mai kam er. Gut.', {}, 'Am 3. Mai kam er.'],
  ['Ask Capn. Hook. More.', {abbreviations: ['Capn']}, 'Ask Capn. Hook.'],
  [
    'A is. B is.\n\nC is.\n\n<!-- more -->\n\nD is.',
    {excerptMarker: 'more'},
    'A is. B is. C is.'
  ],
  ['A is. B is.<!--more--> C is.', {excerptMarker: 'more'}, 'A is. B is.'],
  [
    'A is. B is.\n\n{/* more */}\n\nC is.',
    {excerptMarker: 'more'},
    'A is. B is.'
  ],
  ['A is. There is more.', {excerptMarker: 'more'}, 'A is.'],
  [
    '<div class="x"><p>No way.</p></div><p>Yes it is.</p>',
    {ignore: '.x p'},
    'Yes it is.'
  ],
  [
    '<div class="x">\n\nNo way.\n\n</div>\n\nYes it is.',
    {ignore: 'div.x'},
    'Yes it is.'
  ],
  ['Tides *never* rise.', {ignore: {type: 'emphasis'}}, 'Tides rise.'],
  ['Tides *never* rise.', {ignore: 'strong, emphasis'}, 'Tides rise.'],
  [
    '<p>No way.</p><div id="a"><p>Yes it is.</p></div>',
    {mainSelector: '#a'},
    'Yes it is.'
  ],
  ['Tides rise.', null, 'Tides rise.']
])('%j with %j', (text, options, expected) => {
  expect(extractTopic(text, options)).toBe(expected)
})

test.each([
  [{sentenceCount: '1'}, TypeError],
  [{sentenceCount: 1.5}, RangeError],
  [{minChars: -1}, RangeError],
  [{maxChars: NaN}, RangeError],
  [{handleHeaders: 1}, TypeError],
  [{commentSignifiers: '//'}, TypeError],
  [{keepMd: 'yes'}, TypeError],
  [{format: 'rst'}, RangeError],
  [{ignore: 1}, TypeError],
  [{mainSelector: 'a[['}, RangeError]
])('refuses %j', (options, Kind) => {
  expect(() => extractTopic('a', options)).toThrow(Kind)
  expect(() => extractTopic('a', options)).toThrow(
    `\`${Object.keys(options)[0]}\``
  )
})

test('refuses a text that is no string', () => {
  expect(() => extractTopic(undefined)).toThrow(/`text`, expected a string/)
})
