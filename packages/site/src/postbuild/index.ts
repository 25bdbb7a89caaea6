export type {LlmsOptions, PostbuildOptions} from './options.js'
export {postbuild, type PostbuildResult} from './postbuild.js'
