import type {Dialect} from './engine/dialect.js'

/** The pages that Javadoc, rustdoc, Sphinx, TypeDoc and Node.js make from doc comments. */
export const apiPages: Dialect = {
  classes: {
    lead: '(?:class|package|module)-description|blockList|docblock',
    label:
      '(?:type|member|package|module|tsd)-signature|inheritance|item-info|stab|api_metadata|tsd-sources',
    caption: 'out-of-band|sub-heading',
    aside: 'deprecation-block|preview-block|api_stability'
  }
}
