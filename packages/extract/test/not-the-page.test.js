import {expect, test} from 'vitest'
import {extractExcerpt} from '../../excerpt/src/index.js'
import {extractDescription, extractTopic} from '../src/index.js'

const prose =
  'A sundial tells the time of day by the shadow that its rod casts on a plate.'

test.each([
  '> **Note**\n>\n> Plates of brass turn green in the rain.\n>\n> Oil them each spring.',
  '<blockquote><p>Caution:</p><p>The rod is sharp enough to cut a hand.</p></blockquote>',
  '<div class="x">\n\n**Important**\n\nThe rod is sharp enough to cut a hand.\n\n</div>',
  '<Panel>\n\nWarning!\n\nThe rod is sharp enough to cut a hand.\n\n</Panel>',
  '> info **Hint** Plates of brass turn green in the rain.',
  '> error **Stop** The rod is sharp enough to cut a hand.',
  '<sl-alert open>\n\nPlates of brass turn green in the rain.\n\n</sl-alert>',
  '<doc-box type="warning">\n\nThe rod is sharp enough to cut a hand.\n\n</doc-box>',
  '<my-callout>Plates of brass turn green in the rain.</my-callout>',
  '**Update 21st March 2020:** the shop has closed for good.',
  'Updated Jan. 2nd: the shop has closed for good.',
  '*There is an updated edition of this guide on [my new site](/new).*',
  '> You can find the latest version of this article [here](/new).',
  'Read [part 1](/1) before you go on with this one',
  'Lies zuerst den Anfang in [Teil 1](/1).',
  'If you missed it, here is [part two](/2) of the story.',
  'See the [maker’s notes](/n) for more details.',
  'For more on brass, read [the wiki](/w).',
  'Weitere Informationen finden Sie im [Wiki](/w).',
  'In the previous chapter, we cast the plate and filed its edge.',
  'Last time we looked at how the plate is cast in sand.',
  'Im letzten Kapitel haben wir die Platte gegossen.',
  '“Time is a shadow that walks over the garden wall.” — Ada Quill',
  '*Time is a shadow that walks over the garden wall.*\n\n— Ada Quill',
  '> Time is a shadow that walks over the garden wall\n> — a saying of gardeners',
  'Other posts in my garden series:\n\n- [Beds](/b)\n- [Paths](/p)',
  'Here are all the parts of this series so far:\n\n1. [Beds](/b)\n2. [Paths](/p)',
  'You can read the rest of the series here:\n\n- [Beds](/b)',
  '<p align="right">Ada Quill, 3 May 2019</p>',
  '<div style="text-align:center">Ada Quill<br>2019-05-03</div>',
  '<center>Ada B. Quill · May 2019</center>',
  '<p align="right"><em>Ada van der Quill, May 3rd, 2019.</em></p>',
  '<p>\\[ t = \\frac{a}{15} \\text{ hours after noon} \\]</p>'
])('%j is not the page', (before) => {
  const text = `# Sundials\n\n${before}\n\n${prose}`
  expect([extractTopic(text), extractDescription(text)]).toEqual([prose, prose])
})

test.each([
  `> **Note:** mind the rod.\n\n<!-- -->\n\n${prose}`,
  `<div>\n\nNote: mind the rod.\n\n## Use\n\n${prose}\n\n</div>`,
  `This project is a work in progress. ${prose}\n\nThe rest is old.`,
  `This library is still experimental. Expect its names to change in each release. ${prose}\n\nThe rest is old.`,
  `The tool is in beta! ${prose}\n\nThe rest is old.`
])('a notice hides nothing beside it in %j', (text) => {
  expect(extractTopic(text)).toBe(prose)
})

test.each([
  'The angle is \\(\\frac{t}{24} \\cdot 2\\pi\\) for each hour that has passed since noon.',
  'const shadow = castShadow(plate, rod, hourOfDay, latitudeOfGarden);',
  'Refer to [the recipe of the brass founders](/r) for further information.',
  'In my last post I showed how the plate of a dial is cast in sand.'
])('%j describes nothing', (text) => {
  expect(extractDescription(text)).toBe('')
})

test.each([
  ['这个窑*“省电”的设计*很好。', '这个窑“省电”的设计很好。'],
  ['これは*重要です。*次も読む。', 'これは重要です。'],
  ['We rowed out.[2] It rained.\n\n[2] In May.', 'We rowed out.'],
  [
    'We rowed to the isle[1].\n\n[1]: the one in the north',
    'We rowed to the isle.'
  ],
  ['We rowed to berth [1] at noon.', 'We rowed to berth [1] at noon.'],
  ['/** Skips {@code <!-- a -->} in a page. */', 'Skips <!-- a --> in a page.'],
  ['/** Skips {@code // a} in a line. */', 'Skips // a in a line.'],
  [
    '/**\n * Opens with {@literal <!--} and a space.\n */',
    'Opens with <!-- and a space.'
  ]
])('the topic of %j is %j', (text, expected) => {
  expect(extractTopic(text, {removeBackticks: true})).toBe(expected)
})

test.each([
  '## Rods {#rods}',
  '## Rods {#rods .wide}',
  'Rods {#rods}\n---',
  '## Rods { #rods }',
  '## Rods \\{#rods}'
])('the rest of an excerpt has a heading without its id in %j', (heading) => {
  expect(
    extractExcerpt(`${prose}\n\n<!-- more -->\n\n${heading}\n\nThey rust.`).rest
  ).toMatch(/^<h2[^>]*>Rods ?<\/h2>\s*<p>They rust/)
})

test.each([
  [
    'A dial has three parts, which are sold apart:\n\n- a plate\n- a rod\n- a base',
    'A dial has three parts, which are sold apart: a plate, a rod, a base.'
  ],
  [
    'A dial has several parts, among them:\n\n- a plate\n- [a rod](/r)\n- a base',
    'A dial has several parts, among them:'
  ],
  [
    'The new dial was designed in order to address:\n\n```\nrust\n```',
    'The new dial was designed in order to address:'
  ]
])('a lead-in takes its whole list or stays open: %j', (text, expected) => {
  expect(extractDescription(text)).toBe(expected)
})
