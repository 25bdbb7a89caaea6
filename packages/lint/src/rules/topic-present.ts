export {topicPresent as default} from '../remark.js'
