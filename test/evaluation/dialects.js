import {extractTopic} from 'unified-topic'
import {leaksMarkup} from './markup.js'
import {score} from './score.js'

export default function (load, flags) {
  score(
    'dialects, topics with no leaked markup',
    load('dialects'),
    ({path, source, text}) => {
      const topic = extractTopic(text, {
        format: path.endsWith('.mdx') ? 'mdx' : 'markdown'
      })
      return leaksMarkup(topic) && [source, path, topic]
    },
    flags
  )
}
