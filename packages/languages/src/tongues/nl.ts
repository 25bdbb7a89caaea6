import type {Language} from '../language.js'

/** Dutch. */
export const nl: Language = {
  tag: 'nl',
  leading: 'dhr mevr mw ir ing bijv bv o.a d.w.z m.b.t t.o.v zgn',
  trailing: 'enz blz jl',
  closing: 'enz',
  openers: 'het een dit'
}
