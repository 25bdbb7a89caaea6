import {extractTopic} from 'unified-topic'
import remarkTopic, {topicStringify} from 'unified-topic/remark'
import {markdown, render} from '../render.js'
import {score} from './score.js'

const topic = (text, options) =>
  extractTopic(text, {removeBackticks: true, ...options})
const letters = (text) => text.toLowerCase().replaceAll(/[^\p{L}\p{N}]/gu, '')
const differ = (name, a, b) => a !== b && [name, a, b]

export default function (load, flags) {
  const documents = load('documents')
  const plugin = markdown().use(remarkTopic).use(topicStringify)

  score(
    'documents',
    documents,
    ({path, source, text, accept}) =>
      !accept.includes(topic(text)) && [source, path, topic(text), accept],
    flags
  )

  for (const given of [true, false]) {
    score(
      `pitfalls, format ${given ? 'given' : 'detected'}`,
      load('pitfalls.json'),
      ({id, format, input, options, expected}) =>
        differ(
          id,
          topic(input, {...options, format: given ? format : 'auto'}),
          expected
        ),
      flags
    )
  }

  score(
    'pages',
    load('pages'),
    ({url, html, articleBody}) => {
      const found = letters(topic(html))
      const index = letters(articleBody).indexOf(found.slice(0, 60))
      const right = found.length >= 8 && index !== -1 && index < 300
      return (
        !right && [url, topic(html).slice(0, 150), articleBody.slice(0, 150)]
      )
    },
    flags
  )

  score(
    'documents, same topic from remarkTopic',
    documents,
    ({source, text}) =>
      differ(source, topic(text), String(plugin.processSync(text))),
    flags
  )

  score(
    'documents, same topic from their HTML',
    documents,
    ({source, text}) =>
      differ(source, topic(text), topic(render(text), {format: 'html'})),
    flags
  )

  score(
    'CommonMark examples, same topic from their HTML',
    load('commonmark'),
    ({markdown, html}) =>
      differ(
        markdown,
        topic(markdown, {format: 'markdown'}),
        topic(html, {format: 'html'})
      ),
    flags
  )
}
