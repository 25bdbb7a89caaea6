import type {Language} from '../language.js'

/** French. */
export const fr: Language = {
  tag: 'fr',
  leading: 'mm mgr pr ste av bd p.ex ex c.-à-d env',
  trailing: 'apr janv févr juil sept oct nov déc éd tél',
  openers: 'le les il elle nous ce cette',
  phrases: {
    greeting: ['bonjour|salut|chers?'],
    noticeLabel: ['remarque|avertissement'],
    byline: ['par']
  }
}
