export {topicComplete as default} from '../remark.js'
