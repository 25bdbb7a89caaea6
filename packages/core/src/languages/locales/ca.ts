import type {Language} from '../language.js'

/** Catalan. */
export const ca: Language = {
  tag: 'ca',
  clitic: /^[dlmns]'/i,
  leading: 'dra srs sres av pl pg ctra p.ex st sta',
  trailing: 'aprox tel pàg núm'
}
