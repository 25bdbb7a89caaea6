export {topicNoFiller as default} from '../remark.js'
