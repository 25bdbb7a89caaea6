export {safeInAttribute} from './attribute.js'
export {createDescribe, type Describe} from './describe.js'
export {textPage} from './text-page.js'
