export * from '../index.js'
export {
  findFrontMatter,
  isTurnedOff,
  ownDescription,
  type FrontMatter
} from '../page/index.js'
export {align} from './blocks/align.js'
export type * from './blocks/block.js'
export {
  Builder,
  type Frame,
  type ReadContext,
  type Scope
} from './blocks/builder.js'
export {blockOpener, lineMarkerPattern} from './blocks/comment-markers.js'

export {
  componentKind,
  dialectKind,
  isDialectFootnote,
  type ElementKind
} from './dialects/engine/elements.js'
export {classify} from './lead/classify.js'
export {observe} from './lead/select.js'
export {languageOf, splitterOf, type Splitter} from './lead/sentences-of.js'
export {renderWithin} from './lead/render.js'
export {findTopic, type Topic, type TopicDetails} from './lead/topic.js'
export {tidy} from './lead/whitespace.js'
export {
  formats,
  isMarker,
  lastMarkerIn,
  resolveOptions,
  type Format,
  type Options,
  type Settings
} from './options.js'
export {offerDescription} from './plugin/data.js'
export {contextOf, matterOf, rememberComment} from './plugin/removed.js'
export {topicStringify} from './plugin/stringify.js'
export {
  headerTransformer,
  parentsIn,
  removeCommentMarkers,
  topicTransformer,
  type Reader,
  type Transform
} from './plugin/transformers.js'
export {
  offsetsOf,
  originOf,
  positionOf,
  positionsIn
} from './blocks/position.js'
export {
  concat,
  edit,
  plainText,
  slice,
  within,
  type Edit
} from './blocks/rich-text.js'
export {
  findSentences,
  grammarOf,
  hasClosingStop,
  iterateSentences,
  splitSentences,
  type Sentence,
  type SplitOptions
} from './sentences/split.js'

export {walk} from './blocks/walk.js'
export {roleOfContainer} from './dialects/engine/tags.js'
export {fieldsOf} from './blocks/fields.js'
export {inPlainMarkdown, unknownAddress} from './dialects/engine/rewrite.js'
export {formula} from './dialects/tex.js'
export {isBylineBlock, isElsewhere} from './lead/roles.js'
export type {OwnDialect} from './dialects/engine/own.js'
export {checkTree, type Syntax} from './plugin/mistakes.js'
export {warnOfTypos} from './typos.js'
