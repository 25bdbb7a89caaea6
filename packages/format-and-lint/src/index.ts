export type {Component, Components} from './config/components.js'
export {linebreakTypesExcept} from './config/linebreak-types.js'
export {formatAndLint, type Result} from './format-and-lint.js'
export type {Options} from './options.js'
