export type {Excerpt, ExcerptWithTrees} from './excerpt.js'
export {extractExcerpt} from './extract-excerpt.js'
export type {ExcerptOptions} from './options.js'
export {rehypeExcerpt as default, rehypeExcerpt} from './plugin.js'
