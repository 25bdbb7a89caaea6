export {analyzeEntry, type Entry} from './astro/entries.js'
export {
  topic as default,
  type Integration,
  type IntegrationOptions
} from './astro/integration.js'
export {withTopic, type LoaderOptions} from './astro/loader.js'
export type {Analysis} from './analysis.js'
export type {Options} from '@unified-topic/describe'
