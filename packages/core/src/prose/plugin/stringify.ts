import type {Plugin} from 'unified'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {complain} from './mistakes.js'

/** The files that a plugin has looked for a topic in. */
export const searched = new WeakSet<VFile>()

/** Compile a document to its topic, which `remarkTopic` or `rehypeTopic` finds. */
export const topicStringify: Plugin<[], Node, string> = function () {
  this.compiler = (_, file) => {
    if (file.data.topic === undefined && !searched.has(file))
      complain(
        file,
        'Unexpected `topicStringify` with no topic to write: add `remarkTopic` or `rehypeTopic` before it',
        'no-topic-plugin'
      )
    return file.data.topic ?? ''
  }
}
