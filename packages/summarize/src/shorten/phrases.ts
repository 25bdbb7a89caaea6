import {wordList} from '@unified-topic/core'

/** Wordy phrases, each with a shorter one that fits wherever it does. */
export const wordy = new Map([
  ['a large number of', 'many'],
  ['a great deal of', 'much'],
  ['along the lines of', 'like'],
  ['as a consequence of', 'because of'],
  ['at the present time', 'now'],
  ['at this point in time', 'now'],
  ['at that point in time', 'then'],
  ['because of the fact that', 'because'],
  ['despite the fact that', 'although'],
  ['due to the fact that', 'because'],
  ['during the course of', 'during'],
  ['each and every', 'every'],
  ['first and foremost', 'first'],
  ['for the purpose of', 'for'],
  ['has the ability to', 'can'],
  ['in an effort to', 'to'],
  ['in close proximity to', 'near'],
  ['in order to', 'to'],
  ['in spite of the fact that', 'although'],
  ['in spite of', 'despite'],
  ['in the event that', 'if'],
  ['in the near future', 'soon'],
  ['in the vicinity of', 'near'],
  ['on a daily basis', 'daily'],
  ['on a regular basis', 'regularly'],
  ['owing to the fact that', 'because'],
  ['prior to', 'before'],
  ['so as to', 'to'],
  ['subsequent to', 'after'],
  ['take into consideration', 'consider'],
  ['until such time as', 'until'],
  ['with regard to', 'about'],
  ['with the exception of', 'except'],
  ['utilize', 'use'],
  ['utilized', 'used'],
  ['utilizes', 'uses'],
  ['utilizing', 'using']
])

/** Words after which such a phrase is part of another: `a prior to`, `is due to`, `put in order to`. */
export const bindsPhrase =
  wordList(`a an the this its their our as is are was were be been
  put puts set keep kept get just immediately shortly more so too`)

/** Words and phrases that can open a sentence and add nothing to it. */
export const openers = [
  'actually,',
  'as a matter of fact,',
  'basically,',
  'clearly,',
  'essentially,',
  'in fact,',
  'indeed,',
  'it (?:is important|should be noted|is worth noting)(?: to note)? that(?<=not(?:e|ed|ing) that)',
  'needless to say,',
  'obviously,',
  'of course,'
]

/** Adverbs that only stress the word after them. */
export const fillers = [
  'actually',
  'basically',
  'definitely',
  'obviously',
  'really',
  'very',
  'extremely'
]

/** Words before `very` that make it an adjective, as in `the very idea`. */
export const beforeAdjectiveVery = wordList(
  'the this that these those my your his her its our their'
)

/** Words that change their sense, or cannot stand, without the adverb before them. */
export const needsAdverb = wordList(
  'much few little many own same well far often early first last best is are was were'
)

/** Words that English never doubles on purpose. */
export const neverDoubled = [
  'a',
  'an',
  'and',
  'are',
  'from',
  'of',
  'the',
  'to',
  'were',
  'with'
]

/** Acronyms, with the word that their last letter already stands for. */
export const acronyms = new Map([
  ['ATM', 'machine'],
  ['GUI', 'interface'],
  ['HIV', 'virus'],
  ['ISBN', 'number'],
  ['LAN', 'network'],
  ['LCD', 'display'],
  ['PIN', 'number'],
  ['UPC', 'code'],
  ['VIN', 'number']
])

export const negation =
  /\b(?:not|no|never|nor|neither|nothing|hardly|without|cannot)\b|n['’]t\b/i
