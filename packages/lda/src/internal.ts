export {resolveSettings} from './options.js'
