import {anyOf} from '@unified-topic/common'

const wordEnd = '(?=[\\s,.:!?，、。！]|$)'

/** The words that a greeting begins with. */
export const greeting = anyOf(
  '^',
  [
    'hi|hello(?!,? world)|hey|howdy|aloha|ahoy|greetings|dear|good (?:morning|afternoon|evening|day)',
    'happy (?:holidays|new year|[a-z]{3,6}day)|merry christmas',
    'hallo|liebe[rs]?|hola|queridos?|bonjour|salut|chers?|ciao|olá|привет',
    'здравствуйте|大家好|你好|こんにちは|안녕하세요'
  ],
  wordEnd
)

/** A word that flags its paragraph as a note, when punctuation sets it apart. */
export const noticeLabel = anyOf(
  "^(?:(?:please|important|editor[’']?s|author[’']?s|security|deprecation|breaking) )?",
  [
    'notes?|notice|warning|caution|important|attention|danger|tip|hint|info|n\\.?b',
    'deprecated|deprecation|obsolete|archived|unmaintained|experimental|wip|todo|fixme',
    'updated?(?: \\(?[\\d/ -]{4,12}\\)?)?|edit|correction|disclaimer|disclosure|heads[ -]up',
    'announcement|spoilers?(?: alert| warning)?|related|read (?:more|also|next)|see also|also read',
    'hinweis|achtung|warnung|nota|aviso|advertencia|remarque|avertissement',
    'примечание|внимание|注意|注|提示|警告|참고|주의'
  ],
  '[ \\u2600-\\u27BF\\uD83C-\\uDFFF\\uFE0F]{0,6}(?:[:：!]|\\. |(?<= )[-–—] |$)'
)

/** A sentence about the state of the page or project, and not about its subject. */
export const notice = anyOf('', [
  '^this (?:[\\w-]+ ){0,2}(?:package|project|module|library|repo(?:sitory)?|plugin|page|post|article|document(?:ation)?|file|version|branch|readme) (?:is|was|has been|has) (?:now |currently |still |officially )?(?:deprecated|archived|moved|renamed|unmaintained|no longer|not (?:actively )?maintained|out ?of ?date|outdated|(?:auto(?:matically)?[- ]?)?generated|(?:a )?work in progress|under (?:active |heavy )?(?:development|construction)|(?:originally|first) (?:published|appeared)|sponsored|updated)',
  '^(?:this (?:article|post|story) )?(?:originally|first) (?:published|appeared|posted)',
  '^(?:this|some of the|our) .{0,60}(?:affiliate links|earn a commission)',
  '^(?:we|this (?:web)?site) uses? cookies',
  '^(?:please )?(?:enable|turn on) javascript|^your browser (?:does not|doesn.t|is)',
  '^(?:are you )?looking for (?:the )?(?:v(?:ersion )?\\d|docs|documentation|(?:the )?(?:old|previous|latest))',
  '^you are (?:viewing|reading|looking at) (?:the )?(?:docs|documentation|an? (?:old|archived))',
  '^(?:please consider|if you (?:like|love|enjoy|find) this).{0,60}(?:star|sponsor|donat|support|follow)',
  '^please (?:check out|note)|your (?:support|sponsorship|donation) (?:would be|is) (?:\\w+ )?appreciated',
  '^.{0,40}(?:work|project|development) is (?:supported|sponsored|funded) by',
  '^.{0,40}this \\w+ (?:is|will) no longer (?:be )?(?:actively )?maintained',
  '^this \\w+ is (?:licen[cs]ed|released) under',
  '^(?:install )?(?:using|with|via) (?:npm|yarn|pnpm|bun|pip|cargo):$',
  '^(?:proudly )?(?:sponsored|brought to you) by',
  '^(?:subscribe|sign up) (?:to|for) (?:our|the|my) .{0,40}newsletter',
  '^(?:copyright|©) ?(?:\\(c\\) |© )?\\d{4}',
  '^do not edit'
])

/** The words that a byline, dateline or row of facts begins with. */
export const byline = anyOf(
  '^',
  [
    '(?:written |posted |published |reviewed |reported |words |story )?by',
    '(?:first |last )?(?:posted|published|updated|modified|edited|reviewed)(?: on| at| in|:)?',
    'filed under|share (?:this|on)|follow us|advertisement|(?:estimated )?reading time',
    'skip to|jump to|on this page|(?:table of )?contents(?=:?$)|edit (?:this page|on)',
    'von|por|par|автор'
  ],
  wordEnd
)

/** The name of a fact, followed by a colon. */
export const factLabel = anyOf(
  '^',
  [
    'authors?|maintainers?|date|tags?|categor(?:y|ies)|version|stability|status|licen[cs]e',
    'home ?page|website|docs|documentation|demo|source(?: code)?|repo(?:sitory)?|download',
    'translations?|(?:other )?languages?|(?:build|test) status|coverage|since|added in'
  ],
  ' ?[:：]'
)

/** The words that the credit of a picture begins with. */
export const credit = anyOf(
  '^\\(?(?:[a-z]+ ){0,2}',
  ['photo(?:graph)?s?|images?|pictures?|illustrations?|foto|credits?'],
  '(?: ?:| by | courtesy| credit| via )'
)

/** The words that lead to a row of translations. */
export const otherLanguages = anyOf('', [
  '(?:in |into )?other languages|translations?:|also available in|read this in'
])

/** The title of a section whose text is not about the document's subject. */
export const sideSection = anyOf(
  '^',
  [
    '(?:table of )?contents|toc|translations?|badges|(?:build )?status',
    '(?:[a-z]+ )?(?:sponsors?|backers)|sponsorship|donat(?:e|ions?)|funding|contributors|acknowledge?ments',
    'licen[cs]e|copyright|notice|warning|disclaimer|deprecat(?:ed|ion)(?: notice)?'
  ],
  '\\W*$'
)

/** A date, a time of day or a reading time. */
export const timestamp = anyOf('', [
  '\\d{4}[-/.年] ?\\d{1,2}[-/.月] ?\\d{1,2}|\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{4}',
  '[a-zà-ü]{3,9}\\.? \\d{1,2}(?:st|nd|rd|th)?,? \\d{4}|\\d{1,2}(?:st|nd|rd|th|\\.)? (?:de )?[a-zà-ü]{3,9}\\.?,? (?:de )?\\d{4}',
  '\\d{1,2}:\\d\\d ?[ap]\\.?m|\\d+[ -]min(?:ute)?s?\\.? read|\\d+ (?:minutes?|hours?|days?) ago'
])
