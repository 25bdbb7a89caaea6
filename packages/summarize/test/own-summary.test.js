import {expect, test} from 'vitest'
import {summarize} from '../src/index.js'

const body =
  'We built a kiln from old bricks last spring. It took a month of evenings. The first firing cracked half of the pots.'
const own = ['Dry your pots for a week.', 'Then heat the kiln slowly.']

test.each([
  `${body}\n\n**TL;DR:** dry your pots for a week. Then heat the kiln slowly.\n\nThanks for reading this far.`,
  `${body}\n\n## TL;DR\n\n- ${own.join('\n- ')}\n\n## More\n\nThe bricks were free.`,
  `> tldr - ${own.join(' ')}\n\n${body}`
])('takes the page’s own TL;DR from %j', async (text) => {
  expect(
    (await summarize({markdown: `# Kilns\n\n${text}`})).extractive
  ).toEqual(own)
})
