import type {Plugin} from 'unified'
import type {Node} from 'unist'

/** Compile a document to its topic, which `remarkTopic` or `rehypeTopic` finds. */
export const topicStringify: Plugin<[], Node, string> = function () {
  this.compiler = (_, file) => file.data.topic ?? ''
}
