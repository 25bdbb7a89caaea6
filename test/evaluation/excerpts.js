import {selectAll} from 'hast-util-select'
import {toText} from 'hast-util-to-text'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {extractExcerpt} from 'unified-topic/excerpt'
import {findFrontMatter} from '../../dist/core/page/index.js'
import {render} from '../render.js'

const parser = unified().use(rehypeParse, {fragment: true})

function partsOf(html) {
  const tree = parser.parse(html)
  return {
    words:
      toText(tree)
        .replaceAll('…', ' ')
        .match(/[\p{L}\p{N}]/gu)
        ?.join('') ?? '',
    pictures: selectAll('img[src]', tree).map(({properties}) => properties.src),
    code: selectAll('pre', tree).map((node) => toText(node).trim())
  }
}

/** Hold the two halves of real pages against the same page left uncut, and against the pictures and code that plain Markdown shows. */
export default function (load, {misses}) {
  const pages = [
    ...load('documents'),
    ...load('dialects'),
    ...load('graded').filter((_, index) => index % 5 === 0)
  ]
  const counts = {
    'a seam that loses or moves something': 0,
    'a lost block of code': 0,
    'a lost picture': 0,
    'a character that XML forbids': 0
  }

  for (const {path, text} of pages) {
    const halves = (options) => {
      const {html, rest} = extractExcerpt(text, {
        format: path.endsWith('.mdx') ? 'mdx' : 'markdown',
        ...options
      })
      return html + rest
    }
    const both = halves()
    const [kept, uncut, shown] = [
      both,
      halves({sentenceCount: 0}),
      render(text.slice(findFrontMatter(text)?.end))
    ].map(partsOf)
    const withoutMarks = ({words}) => words.replaceAll(/\d/g, '')
    const faults = [
      withoutMarks(kept) !== withoutMarks(uncut) ||
        String(kept.pictures) !== String(uncut.pictures),
      shown.code.find(
        (code) =>
          !kept.words.includes(
            partsOf(code.replaceAll(/[<&]/g, ' ')).words.slice(0, 30)
          )
      ),
      shown.pictures.find(
        (url) =>
          !kept.pictures.includes(url) &&
          !/badge|shields|travis|%7B|\{|\.svg|^[@~]/i.test(url)
      ),
      // eslint-disable-next-line no-control-regex
      /[\0-\u0008\v\f\u000E-\u001F]/.test(both)
    ]

    for (const [index, name] of Object.keys(counts).entries()) {
      counts[name] += Boolean(faults[index])
      if (misses && faults[index])
        console.log(
          '  miss',
          name,
          path,
          JSON.stringify(faults[index]).slice(0, 90)
        )
    }
  }

  for (const [name, count] of Object.entries(counts))
    console.log(`${name}: ${count} of ${pages.length} pages`)
}
