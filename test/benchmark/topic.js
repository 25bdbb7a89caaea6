import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {extractDescription, extractTopic} from 'unified-topic'
import remarkTopic from 'unified-topic/remark'
import {VFile} from 'vfile'
import {peer} from '../peers/index.js'
import {race, ratio} from './measure.js'

export default async function (load) {
  const texts = load('documents').map(({text}) => text)
  const other = await peer('extract-topic')
  const parser = unified().use(remarkParse).use(remarkGfm)
  const plain = unified().use(remarkParse)
  const plugin = unified().use(remarkTopic)
  const trees = texts.map((text) => parser.parse(text))

  const times = await race(
    {
      extractTopic: () => texts.map((text) => extractTopic(text)),
      'extract-topic': () => texts.map((text) => other.extractTopic(text)),
      extractDescription: () => texts.map((text) => extractDescription(text)),
      'plain parse': () => texts.map((text) => plain.parse(text)),
      parse: () => texts.map((text) => parser.parse(text)),
      remarkTopic: () =>
        texts.map((text, index) =>
          plugin.runSync(trees[index], new VFile(text))
        )
    },
    {rounds: 15, warmUps: 5}
  )

  ratio(
    'extractTopic ÷ extract-topic',
    times.extractTopic,
    times['extract-topic']
  )
  ratio('extractTopic ÷ parse with GFM', times.extractTopic, times.parse)
  ratio('remarkTopic ÷ parse with GFM', times.remarkTopic, times.parse)

  ratio(
    'extractDescription ÷ parse without GFM',
    times.extractDescription,
    times['plain parse']
  )
}
