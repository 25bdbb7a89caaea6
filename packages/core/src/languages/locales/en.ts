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
  '(?:(?:[a-z]+ )?\\d{4} )?updated?(?:,? \\(?(?:[a-z]+\\.? )?[\\d/, -]{4,12}\\)?)?|edit|correction|disclaimer|disclosure|heads[ -]up',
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

const auxiliary =
  'is|are|was|were|am|has|have|had|can|cannot|could|will|would|should|may|might|must|do|does|did'

const preposition = 'of|for|in|on|to|with|from|by|at'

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
      '^(?:previously|earlier|also|more|other \\w+|all \\w+) in th(?:is|e) series|^this (?:\\w+ )?is (?:the \\w+ )?(?:part|post|article)(?: \\w+)? (?:of|in) (?:an?|my|our|the) .{0,60}series',
      'does not (?:constitute|imply) .{0,30}endorsement|^(?:the )?(?:views|opinions) expressed|contribut(?:ed|ors) to this (?:post|report|article|story)'
    ],
    remark: [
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
      'being|about|into|between|namely|one|ones|something|things?|ways?|fact|sure|now|here|follows|includ(?:e|es|ing)|contains?|supports?|provides?|requires?|means|says?|said|wrote|asked|run|use|using|try|see|add|type|do|example|e\\.g\\.'
    ],
    summary: [
      'summary|abstract|in (?:short|brief|a nutshell)|(?:the )?short (?:version|answer)|synopsis|executive summary'
    ],
    clause: [
      'which|who(?:se)?|where(?:by)?|while|whereas|because|since|so|such as|like|especially|particularly|for (?:example|instance)|e\\.g\\.|i\\.e\\.',
      'as (?:well as|part of)|along with|from|with(?:out)?|(?:thereby |thus |\\w+ly )?[a-z]{2,}ing(?!,| and| or)|(?:based|called|known|designed|powered|built)',
      'and|or|but|(?:al)?though|an?(?= )',
      '(?:in|for|to|at|on|by|after|before|when|through|via|plus|mostly|mainly|ideally|usually|often|all|each|it|we|i|you)(?= [^,]{15})'
    ],
    relative: ['which|who(?:se)?|where'],
    adjunct: [
      'to (?:help|make|keep|get|ensure|allow|enable|provide|create|build|improve|avoid|reduce|support|give|let|show|discuss|learn|find|see|protect|manage)',
      'to (?!(?:an?|the|your|our|my|their|be|do|have|use|it|them|you|us|me)\\b)[a-z]+ (?:an?|the|your|our|their|how|it|them)',
      '(?:for|by|from|on|in|after|before|through|about) [a-z]{2,}ing|using|through|via|across|within|throughout|during|based on|according to|due to|thanks to|instead of|rather than',
      '(?:and|or) (?:[a-z]+ (?:an?|the|your|our|their|them|it)|other|the|an?)|(?:with|for|in|at) (?:an?|the|your|our|all|any|some|other|both)|when|where|before|after|without'
    ],
    subject: ['i|we|you|it|they|he|she|this|there'],
    fragment: ['which|whereas'],
    governor: [
      `(?:convert|turn|put|mak|made|keep|let|allow|enabl|replac|combin|compar|associat|integrat|prevent|provid|want|need|tr[yi]|us|depend|rel[yi]|bas|spen[dt]|plac)(?:e|es|ed|s|ing)?(?! (?:an? |the )?\\S+ \\S+ \\S+ \\S+)`,
      `between|from|both|either|way|ways|how|what|that|which|if|when|where|[a-z]+(?:ed|ing|ly|ble|ful)(?=$)|(?:${auxiliary}|be|it|to) \\S+(?=$)`
    ],
    slight: [
      '(?<!(?:not|t|an?|the) )(?:really|very|actually|basically|simply|quite|essentially|extremely|incredibly|truly)|in order(?= to )'
    ],
    series: ['[a-z]+ing\\b[^,]*, [a-z]+ing'],
    negation: ["not|no|never|cannot|[a-z]+n[’']t|both|either|between"],
    conjunction: ['and|or|but'],
    condition: [
      '(?:(?:but|and) )?(?:if|unless|only|except|until|provided|assuming|not)'
    ],
    preamble: [
      '.{20,200}?,? (?:so|and now|but now),? (?=(?:i|we)\\b)|(?:for|in|given|when|whenever|with|as|in case) [^,]{20,150}, (?=you (?:can|may)|the |an? |i\\b)',
      '(?:although|even though|while|despite) [^,]{3,150}, (?=(?:the|there|you) )|[^,]{3,40} ago, |(?:today|recently|now|so)(?:, in [^,]{4,20})?, ',
      '(?:to|for|when|after|as|over|during|following|since|last|earlier|now that|thanks to|in (?:this|my|our|the)|at|on|with|while|although|because) [^,]{3,150}, (?=(?:we|i)\\b)'
    ],
    bareClause: [
      'so that|so (?:you|we|they|i|it)|such as|in order to|because|as well as|along with|including|which|while|without [a-z]+ing|(?:by|when) [a-z]+ing',
      '(?:and|but) (?:how|why|what|then|also|will|can|is|are|has|have|it|we|i|you|they|this|that|there|provides|allows|makes|helps|offers|includes|supports)',
      'that (?:can|will|might|may|could|would|are|is|have|has|lets|allows?|helps?|makes?|provides?|enables?|gives?|uses?|runs?|works?)'
    ],
    verb: [
      `${auxiliary}|[a-z]+[’'](?:m|re|ve|ll|d|t)|(?:it|that|there|let|here)[’']s|(?:i|we|you|they|he|she|it) [a-z]+`,
      `(?<=\\S )(?<!\\b(?:${preposition}|an?|the) )[a-z]{2,}(?:[^su]s|ed) (?:an?|the|you|your|our|us|its|all|how|that|several|some|many|two|three)`,
      '(?<=\\S )(?:provide|allow|enable|let|help|make|use|support|offer|include|contain|describe|explain|cover|show|give|work|come|bring|require|consist|refer|take|aim)s?',
      '(?<=^)(?:learn|use|list|create|add|get|make|show|build|run|find|set|read|see|install|check|write|let|keep)s?'
    ],
    resumption: [
      `${auxiliary}|[a-z]{3,}ed|went|took|made|came|got|began|became|[a-z]{2,}[^su]s(?= (?:an?|the|you|to|[A-Z]))`
    ],
    qualifier: [
      "not|no|never|nor|none|neither|cannot|without|[a-z]+n[’']t|only"
    ],
    subordinate: [
      'if|when(?:ever)?|while|although|though|because|since|as|after|before|once|unless|whether|to|in|for|with|by|on|at|from|over|during|given|despite|like|unlike|now that|should(?= you| the| an? )|[a-z]+ing(?=[^,]*,| an? | the )'
    ]
  }
}
