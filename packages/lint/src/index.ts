export * from './remark.js'
export {default} from './remark.js'
export type {LengthOptions} from './text-checks.js'
