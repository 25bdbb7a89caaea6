import type {Language} from '../language.js'

/** Portuguese. */
export const pt: Language = {
  tag: 'pt',
  leading: 'dra profa eng av exmo exma p.ex ex',
  trailing: 'ltda séc tel',
  phrases: {
    greeting: ['olá']
  }
}
