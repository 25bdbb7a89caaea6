export {languages, type Language} from './comments/syntax.js'
export {topicOf} from './extract-topic.js'
export {checkLength} from './limits.js'
export {readString, type Reading} from './read.js'
