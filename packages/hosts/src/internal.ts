export {createDescribe, type Describe} from './describe.js'
