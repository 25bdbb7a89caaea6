import {anyOf} from '@unified-topic/core'

/** Words by which a document says what it does. */
export const aim = anyOf(
  '\\b',
  [
    '(?:we|i) (?:\\w+ ){0,2}(?:propose|present|introduce|develop|describe|design|study|investigate|explore|consider|argue|announce)',
    'this (?:paper|work|article|study|report|post|guide|tutorial|page|chapter)',
    'here,? we'
  ],
  '\\b'
)

/** Words by which a document states a result. */
export const finding = anyOf(
  '\\b',
  [
    'we (?:\\w+ )?(?:show|find|found|prove|demonstrate|conclude)',
    'in (?:summary|conclusion|short)'
  ],
  '\\b'
)

/** Words by which a sentence leans on the one before it. */
export const dependent = anyOf(
  '^',
  [
    'he|she|it|they|his|her|its|their|that|these|those|such|this(?! (?:paper|work|article|study))',
    'but|and|so|or|however|also|moreover|furthermore|additionally|in addition|further',
    'then|thus|therefore|finally|second|instead|meanwhile|for (?:example|instance)'
  ],
  '\\b'
)

const credit = anyOf('(?:^|\\()(?:\\w+ ){0,2}', [
  '(?:photo(?:graph)?s?|images?|pictures?|illustrations?)(?: credits?| source)?(?: ?:| by | courtesy| via )',
  'credits? ?:|©'
])

const agency =
  /\/ ?(?:Getty|AFP|Reuters|AP|Shutterstock|Unsplash)\b|\bvia Getty\b|\(AP Photo/

/** Tell whether a short text credits a picture. */
export function isCredit(text: string): boolean {
  return text.length < 200 && (credit.test(text) || agency.test(text))
}
