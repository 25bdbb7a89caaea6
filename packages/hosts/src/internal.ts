export {createDescribe, type Describe} from './describe.js'
export {safeInAttribute} from './attribute.js'
