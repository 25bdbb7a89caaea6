export {topicDescriptionPresent as default} from '../remark.js'
