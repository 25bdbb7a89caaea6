export {type Reason} from './candidates.js'
export {
  chancesOfBad,
  findDescription,
  sureOf,
  isWeak,
  type Alternative,
  type Description,
  type DescriptionDetails
} from './description.js'
export {
  resolveDescriptionOptions,
  resolveReading,
  type DescriptionOptions,
  type DescriptionSettings,
  type ReadingOptions
} from './options.js'
export {hasHole, needOf} from './stands-alone.js'
export {descriptionTransformer} from './plugin.js'
export {Boilerplate} from './boilerplate.js'
export {rarityOf} from './model.js'
export {titleBlockOf, titleOf} from './title.js'
