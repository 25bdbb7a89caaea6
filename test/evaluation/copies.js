import fs from 'node:fs'
import path from 'node:path'
import {peer} from '../peers/index.js'
import {printMeans, scoreAll} from './built.js'

/** Put other converters through the score that `built` gives our copies. */
export default async function evaluate(_, {folder}) {
  const {Defuddle} = await peer('defuddle/node')
  const {parseHTML} = await peer('linkedom')
  const {htmlToMarkdown} = await peer('mdream')
  const converters = {
    // With `useAsync` it would ask other sites for content.
    defuddle: async (html, url) =>
      (
        await Defuddle(parseHTML(html).document, url, {
          markdown: true,
          useAsync: false
        })
      ).content,
    mdream: (html, url) => htmlToMarkdown(html, {origin: url}),
    'mdream, minimal': (html, url) =>
      htmlToMarkdown(html, {minimal: true, origin: url})
  }

  for (const [name, convert] of Object.entries(converters)) {
    const scores = await scoreAll(folder, async (site, {baseUrl, pages}) => {
      for (const {file, titles} of pages.filter(
        ({list, text}) => list && text
      )) {
        const target = path.join(site, file)
        const markdown = await convert(
          fs.readFileSync(target, 'utf8'),
          new URL(file, baseUrl).href
        )
        // They give the title apart from the text, so it is not held against them.
        fs.writeFileSync(
          target.replace(/\.html?$/, '.md'),
          `# ${titles[0] ?? ''}\n\n${markdown.replace(/^---\n[^]*?\n---\n/, '')}`
        )
      }
    })
    console.log(name)
    printMeans(scores, ['whole', 'faithful'])
  }
}
