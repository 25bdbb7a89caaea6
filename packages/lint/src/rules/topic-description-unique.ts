export {topicDescriptionUnique as default} from '../remark.js'
