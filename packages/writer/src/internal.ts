export {ask, requestFor, type Request} from './request.js'
export {tokensIn} from './prompt.js'
