export {readMdast, readNodes} from './read.js'
