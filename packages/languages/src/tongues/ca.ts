import type {Language} from '../language.js'

/** Catalan, of which only the elisions are known. */
export const ca: Language = {tag: 'ca', clitic: /^[dlmns]'/i}
