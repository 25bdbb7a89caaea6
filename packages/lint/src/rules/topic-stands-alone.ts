export {topicStandsAlone as default} from '../remark.js'
