import type {Language} from '../language.js'

/** Italian. */
export const it: Language = {
  tag: 'it',
  leading: 'sig sigg dott avv ing arch geom rag on egr gent es',
  trailing: 'ecc sec tel',
  closing: 'ecc',
  beforeNumber: 'pag',
  phrases: {
    greeting: ['ciao']
  }
}
