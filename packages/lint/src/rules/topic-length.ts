export {topicLength as default} from '../remark.js'
