import type {Language} from '../language.js'

const work =
  'package|project|module|library|repo(?:sitory)?|plugin|page|post|article|document(?:ation)?|file|version|branch|readme'

/** What a notice says has become of a work. */
const states = [
  'deprecated|archived|moved|renamed|unmaintained|no longer|not (?:actively )?maintained',
  'out ?of ?date|outdated|(?:auto(?:matically)?[- ]?)?generated|(?:a )?work in progress',
  'under (?:active |heavy )?(?:development|construction)',
  '(?:originally|first) (?:published|appeared)|sponsored|updated'
].join('|')

const labelPrefix =
  "(?:(?:please|important|editor[’']?s|author[’']?s|security|deprecation|breaking) )?"

const labels = [
  'notes?|notice|warning|caution|important|attention|danger|tip|hint|info|n\\.?b',
  'deprecated|deprecation|obsolete|archived|unmaintained|experimental|wip|todo|fixme',
  '(?:(?:[a-z]+ )?\\d{4} )?updated?(?:,? \\(?(?:[a-z]+\\.? )?(?:\\d\\d?(?:st|nd|rd|th)?(?: of)?(?: [a-z]+)?)?[\\d/, -]{0,12}(?<=\\d|st|nd|rd|th)\\)?)?|edit|correction|disclaimer|disclosure|heads[ -]up',
  'announcement|quick plug|p\\.?s|spoilers?(?: alert| warning)?|related|read (?:more|also|next)|see also|also read'
].join('|')

const text =
  'text|post|article|page|guide|tutorial|chapter|doc|document(?:ation)?|essay|piece|story|content|section|feature|note'

/** What a remark says of the text that it stands in. */
const aboutItself = [
  '(?:is|are|was|were|ha(?:s|ve) been) (?:\\w+ )?(?:written|published|translated|updated|adapted|based|part|available|for|only|an? (?:draft|excerpt|translation))',
  'appl(?:y|ies)|assumes?|requires?|needs?|appeared|may be|contains? (?:spoilers|affiliate)'
].join('|')

const writing =
  'guide|tutorial|article|post|page|doc|document|section|chapter|lesson|paper|report|essay|topic|recipe|reference|quickstart|how-to|walkthrough|overview|series|episode|notebook'

/** What `this` may stand before and be clear: the page itself, what it documents, or a time. */
const ownThing = `(?:[\\w.-]+ )?(?:${[
  writing,
  'package|library|module|plugin|extension|tool|project|repo(?:sitory)?|crate|integration|adapter|theme|site|book|course|release',
  'api|endpoint|component|function|method|class|interface|hook|rule|utility|example|work|study',
  'week|month|year|morning|summer|winter|spring|fall|day'
].join('|')})s?\\b`

/** As in `it is easy to`, where `it` stands for nothing. */
const emptyIt = `(?:[’']s| is| was| can be| has been| may be)(?: \\w+){1,3} (?:to|that|for|since|when)\\b| (?:turns out|takes|seems)`

const preposition = 'of|for|in|on|to|with|from|by|at'

const mainVerb = [
  "is|are|was|were|am|has|have|had|can|will|[a-z]+[’'](?:m|re|ve|ll)|(?:i|we|you) [a-z]+|learn",
  '(?:provide|allow|enable|let|help|make|use|offer|include|contain|describe|explain|cover|show|give|bring|introduce|add|define|create)s',
  '(?<=\\S )(?<!(?:the|an?|of|to) )[a-z]{2,}(?:[^su]s|ed) (?:an?|the|you|your|our|us|its|how)'
].join('|')

const month = '[a-zà-ü]{3,9}\\.?'

/** English. */
export const en: Language = {
  tag: 'en',
  commonWords: `the of and to in is that for it with as on are this you be by an or
    from at can your we not have has was will a i do no am all so how what use`,
  clitic: /'(?:s|d|m|re|ve|ll)$/,
  beforeNouns:
    'the a an our your their its my each every any some of for with in on about from by',
  vagueWords: `new old good great better best big small different important able available
    first second last time times way ways lot lots part parts example examples case cases
    people person work works working year years today day days week post page pages guide
    introduction overview conclusion summary step steps note kind number help look
    create add set start started find learn know think take give run try keep show
    allow allows helps helping hard easy read build building provide provides include includes
 value values piece pieces bit stuff idea ideas point points problem problems result results end top side place
 information detail details option options change changes feature features version update updates issue issues
 simple quick little long short high low real own full right wrong week month item items type types name names
 fix love fun life world reason reasons question questions thought thoughts lesson lessons tip tips basic basics`,
  leading: `mx rev hon fr gen col lt sgt capt cmdr adm maj cpl pvt brig gov sen rep
    reps pres supt insp det atty amb ft v`,
  trailing: `sr bros esq assn assoc asst dept univ govt intl ave blvd rd hwy apt ste
    jan feb apr jun jul aug sep sept oct nov dec mon tue tues thu thur thurs fri
    ala ariz calif colo conn fla ga kan ky md mich minn mont neb nev okla tenn
    va vt wis wyo lb lbs oz sq hr hrs yr yrs mins secs misc est ibid eds pp
    avg abbr tel ext`,
  closing: 'etc',
  beforeNumber: `no nos nr n° nº p pp pg vol vols ch chap sec sect fig figs eq eqs
    art para ref ver rev ed op pt tab ex min max mar`,
  openers: `a an the this that these those there here it its
    he she we you they i his her our your their my who what when where why how which
    if in on at as for from with by to of but and or so yet then now however also
    although though because after before while since unless until once thus
    therefore instead otherwise meanwhile still later today some many most all
    each every both no not none only other such one is are was were do does did can
    could should would have has had please let see use run try note call install
    returns supports works uses provides includes requires`,
  lettered: `vitamin plan type grade class group option appendix annex section part
    phase stage series model figure table exhibit hepatitis drive letter key axis
    point block building wing gate platform row column size version generation team
    side level objective in`,
  speechVerbs: `said says asked asks replied answered cried shouted yelled whispered
    called wondered exclaimed added wrote demanded muttered laughed`,
  lettersAreNames: true,
  phrases: {
    greeting: [
      'hi|hello(?!,? world)|hey|howdy|aloha|ahoy|greetings|dear|good (?:morning|afternoon|evening|day)',
      'happy (?:holidays|new year|[a-z]{3,6}day)|merry christmas'
    ],
    noticeLabel: [`${labelPrefix}(?:${labels})`],
    notice: [
      `^this (?:[\\w-]+ ){0,2}(?:${work}) (?:is|was|has been|has) (?:now |currently |still |officially )?(?:${states})`,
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
      '^do not edit|^(?:watch|learn) .{0,40}video (?:lesson|tutorial)',
      '^.{0,60}\\b(?:posts|parts|articles|entries|chapters|episodes|rest|more)\\b.{0,20} (?:in|of|from) (?:th(?:is|e)|my|our) (?:\\S+ ){0,4}series(?: so far)?(?: are| here)?:$|^(?:previously|earlier|also|more|other \\w+|all \\w+) in th(?:is|e) series|^this (?:\\w+ )?is (?:the \\w+ )?(?:part|post|article)(?: \\w+)? (?:of|in) (?:an?|my|our|the) .{0,60}series',
      'does not (?:constitute|imply) .{0,30}endorsement|^(?:the )?(?:views|opinions) expressed|contribut(?:ed|ors) to this (?:post|report|article|story)'
    ],
    status: [
      `(?:this|the) (?:[\\w-]+ ){0,2}(?:${work}|tool|crate|app|software) (?:is|remains) (?:now |currently |still )?(?:(?:an? )?work in progress|(?:under|in) (?:\\w+ )?(?:development|construction)|(?:highly )?experimental|in (?:early )?(?:alpha|beta))`
    ],
    caveat: [
      'chang(?:e|es|ing)\\b|break|expect|risk|unstable|stable|ready|production|yet\\b|incomplete|missing|bugs|feedback|contribut|welcome|please|soon|check back|stay tuned'
    ],
    signpost: [
      '^(?:please )?(?:see|read|refer to|consult|visit|check out|go to|head (?:over )?to|(?:take|have) a look at)\\b.{0,120}(?:for (?:more|further|full|details|info|instructions)|to (?:learn|find out) more|\\bfirst\\W*$)',
      '^(?:for|to (?:learn|read|find out)) (?:more|further|details|full)\\b.{0,80}\\b(?:see|read|refer|consult|visit|check)\\b|^(?:more|further) (?:\\w+ )?(?:information|details).{0,60}(?:found|available)',
      '^(?:read|see|start with|catch up|continued from|if you (?:missed|haven.t read)).{0,60}\\bpart (?:\\d|one|two|three|i+\\b)'
    ],
    recap: [
      `(?:in|at the end of) (?:the|my|our) (?:last|previous|preceding) (?:few |two )?(?:${writing}|part|entry|unit|step)s?,? (?:we|you|i)\\b(?!.*\\b(?:this|now|today|here)\\b)`,
      `(?:last time|previously),? (?:we|you|i) (?:\\w+ed|saw|built|wrote|learnt|went|set|made)\\b(?!.*\\b(?:this|now|today|here)\\b)|the (?:last|previous) (?:${writing}|part) (?:\\w+ed|was about)\\b(?!.*\\b(?:this|now)\\b)`
    ],
    remark: [
      `(?:newer|updated|later|latest|current|earlier|older|revised) (?:version|edition|copy) of this (?:${text})`,
      '(?:under|with) (?:an?|the) .{0,40}licen[cs]e|creative commons|\\bcc[ -]by\\b|all rights reserved',
      '(?:originally|first|previously) (?:published|appeared|posted|written)|cross-?posted|re(?:printed|published|posted)',
      '^(?:translated|adapted|taken|forked|reproduced) (?:from|by|with)|guest (?:post|article)|^(?:many |special )?thanks to',
      `^(?:this|these|the following) (?:\\w+ )?(?:${text})s? (?:${aboutItself})`,
      `^(?:this is|here is|you are reading) (?:part|an? (?:translation|excerpt|draft|transcript|archived)|the \\w+ (?:part|${text}) (?:in|of))`,
      '^part (?:\\d|one|two|three|[ivx]+ of)|(?:this|our|my) series|(?:previous|last|earlier|first) (?:post|part|article)',
      '^(?:for .{3,60}, )?(?:please )?(?:see|read|check out|refer to|go to|visit) (?:also|the|our|my|this|part|more)\\b',
      '^(?:prefer|want|like|rather) (?:to )?(?:watch|listen|an? video|video)|^(?:watch|listen to) (?:the|this|our|a)\\b|also available',
      '^(?:new|added|available|introduced|deprecated|changed|removed) (?:in|since|from|only)\\b|^(?:requires|since|as of|applies to) .{0,30}\\d',
      '^(?:last )?(?:updated|edited|revised)\\b|^(?:want|get|subscribe|sign up|follow|join)\\b.{0,100}(?:newsletter|inbox|mail)'
    ],
    byline: [
      '(?:written |posted |published |reviewed |reported |words |story )?by',
      '(?:first |last )?(?:posted|published|updated|modified|edited|reviewed)(?: on| at| in|:)?',
      'filed under|share (?:this|on)|follow us|advertisement|(?:estimated )?reading time',
      'skip to|jump to|on this page|(?:table of )?contents(?=:?$)|edit (?:this page|on)'
    ],
    factLabel: [
      'authors?|maintainers?|date|tags?|categor(?:y|ies)|version|stability|status|licen[cs]e',
      'home ?page|website|docs|documentation|demo|source(?: code)?|repo(?:sitory)?|download',
      'translations?|(?:other )?languages?|(?:build|test) status|coverage|since|added in',
      'alias(?:es)?|(?:prep|cook|total|reading) time|serv(?:es|ings)|yield|difficulty|duration|level',
      'owner|created(?: time| by)?|last (?:edited|updated|modified)(?: time| by)?|assignee|reviewers?'
    ],
    credit: [
      '(?:[a-z]+ ){0,2}(?:photo(?:graph)?s?|images?|pictures?|illustrations?|foto|credits?)(?: ?:| by | courtesy| credit| via | source| licen[cs]ed| from (?=Unsplash|Flickr|Wiki|Pexels|Pixabay))'
    ],
    otherLanguages: [
      '(?:in |into )?other languages|translations?:|also available in|read this in'
    ],
    sideSection: [
      '(?:table of )?contents|toc|translations?|badges|(?:build )?status',
      '(?:[a-z]+ )?(?:sponsors?|backers)|sponsorship|donat(?:e|ions?)|funding|contributors|acknowledge?ments',
      'licen[cs]e|copyright|notice|warning|disclaimer|deprecat(?:ed|ion)(?: notice)?'
    ],
    timestamp: [
      '\\d{4}[-/.] ?\\d{1,2}[-/.] ?\\d{1,2}|\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{4}',
      `${month} \\d{1,2}(?:st|nd|rd|th)?,? \\d{4}|\\d{1,2}(?:st|nd|rd|th|\\.)? (?:de )?${month},? (?:de )?\\d{4}`,
      '(?:jan|febr)uary \\d{4}|(?:march|april|may|june|july|august|(?:septem|octo|novem|decem)ber) \\d{4}',
      '\\d{1,2}:\\d\\d ?[ap]\\.?m|\\d+[ -]min(?:ute)?s?\\.? read|\\d+ (?:minutes?|hours?|days?) ago'
    ]
  },
  cues: {
    connective: [
      'but|and|or|nor|so(?! far| many| much)|yet|however|also|then|thus|hence|therefore|instead|otherwise|still,|plus|anyway|well,',
      'moreover|furthermore|additionally|besides,|in addition(?=,| to the )|meanwhile|nevertheless|nonetheless|consequently|similarly|likewise',
      'as a result(?=,)|for (?:example|instance)|in (?:other words|fact|short|contrast|turn|particular)|on the other hand|that said',
      'alternatively|finally|lastly|next(?=,)|second(?:ly)?(?=,)|third(?=,)|first(?=,)|again|indeed|of course|after all|specifically',
      '(?:un)?fortunately|luckily|thankfully|at the same time|as such|to that end|at (?:the|that) (?:time|point)|even so|since then|now that|now(?=,)|yes|no(?=,)|okay|ok'
    ],
    filler: [
      'but|and|(?:however|also|so|well|anyway|now|first|finally|additionally|in fact|in short|fortunately|luckily|thankfully)(?=,)'
    ],
    pronoun: [
      'he|she|they|his|her|its|their|them|that|those|such|both|neither|another|others?|the (?:former|latter|same|other|answer|result|reason|second|rest)',
      `it(?!${emptyIt})`,
      `th(?:is|ese)(?! ${ownThing}| is (?:an?|the) (?:\\w+ ){0,3}${ownThing})`,
      'here(?! (?:at|we|you|I)\\b)|there(?=,)|one of (?:them|these|those)|(?:each|all|some|most|many|none) of (?:them|these|those|this|that)'
    ],
    reference: [
      '(?:do|does|did|doing|done) (?:so|this|that)|as (?:mentioned|noted|described|discussed|we saw|said)|aforementioned|earlier',
      `(?:of|for|with|in|to|on|about|from|by|at|like|why|how|use|using|all|fix|solve|address|make|makes) (?:th(?:is|ese)(?! ${ownThing})|those(?! who| of| that| with))`,
      `(?<=^[^,]{0,80})these(?! ${ownThing}| days)|(?<=^(?:\\S+ ){1,3})(?:them|him|her|another)`,
      '(?<=^\\S+ (?:\\S+ ){0,2})also|(?<=, )(?:however|though|too|therefore)(?=[,.])|as well(?=\\.)|instead(?=\\.)',
      '(?:previous|last|next|first) (?:post|article|part|step|section|chapter|lesson)|(?:of|for|with|in|to|on|about) that(?=[,.])'
    ],
    pointer: [
      '(?:below|above)(?! \\d| the | an? | all| and beyond)|the following|as follows|like (?:so|this)|(?:click|found|available|it|more) here',
      "here(?:[’']s| is| are)|th(?:is|ese) (?:command|code|snippet|screenshot|steps|guidelines|instructions|diagram|picture|image|table|video|link)|read on"
    ],
    dangling: [
      'an?|the|and|or|but|of|to|in|on|at|by|for|from|with|as|like|via|that|which|because|than|if|when|where|how|either|both|this|these|so',
      "is|are|was|were|be|has|have|can|will|should|must|may|[a-z]+[’']ll|you|we|i|it|they|need|needs|want",
      'order to [a-z]+|among them|only|just|(?:typical|general|usual|most|main|simp|part|large)ly|being|about|into|between|namely|one|ones|something|things?|ways?|fact|sure|now|here|follows|includ(?:e|es|ing)|contains?|supports?|provides?|requires?|means|says?|said|wrote|asked|run|use|using|try|see|add|type|do|example|e\\.g\\.'
    ],
    summary: [
      'summary|abstract|in (?:short|brief|a nutshell)|(?:the )?short (?:version|answer)|synopsis|executive summary'
    ],
    addition: [
      ', (?:which|where|while|because|since|so|such as|like|including|especially|particularly|ideally|for example|e\\.g\\.|as well as|along with|with|from)(?!.*, (?:is|are|was|were|has|have|can|will) )',
      ', (?:thereby |thus )?(?:allow|enabl|mak|provid|offer|giv|help|ensur|lett|bring|featur|cover|focus|reduc|us|show)ing',
      ',? and (?:i|we|you|it|they|this|there)| and (?:how|why|what|then|also|is|are|has|have|can|will|provides|offers|includes|supports|allows)',
      ' (?:such as|including|as well as|so that|in order to|because(?! of)|by [a-z]+ing|while [a-z]+ing)(?!.*, (?:is|are|was|were|has|have|can|will) )'
    ],
    conjunction: [', and'],
    frame: [
      `(?:today|in th(?:is|e following) (?:[a-z]+ )?(?:${writing})),? (?=(?:i|we|you)\\b)`
    ],
    statement: [
      `(?:[^,]{0,110}, )?(?!(?:${preposition}|if|when|while|although|though|because|since|as|after|once|whether) )(?:(?!(?:which|who|that|where|when|if) )[^ ,]+ ){0,7}(?:${mainVerb})`
    ],
    fragment: ['which|whereas'],
    qualifier: [
      "not|no|never|nor|none|neither|cannot|without|[a-z]+n[’']t|only|but|except|unless|if|(?:al)?though|however|sometimes"
    ],
    subordinate: [
      'if|when(?:ever)?|while|although|though|because|since|as|after|before|once|unless|whether|to|in|for|with|by|on|at|from|over|during|given|despite|like|unlike|now that|should(?= you| the| an? )|[a-z]+ing(?=[^,]*,| an? | the )'
    ]
  }
}
