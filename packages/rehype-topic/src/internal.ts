export {checkSelectors, ignoredNodes} from './ignore.js'
export {RawHtml} from './raw.js'
export {readHast} from './read.js'
