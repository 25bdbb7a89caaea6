import type {Language} from '../language.js'

/** French. */
export const fr: Language = {
  tag: 'fr',
  clitic: /^(?:[cdjlmnst]|\w*qu)'/i,
  leading: 'mm mgr pr ste av bd p.ex ex c.-à-d env',
  trailing: 'apr janv févr juil sept oct nov déc éd tél',
  openers: 'le les il elle nous ce cette un une vous je dans pour mais',
  commonWords: `le les des du et est une pour dans qui pas vous nous avec sur
    au aux ce cette sont elle il je ça où pourquoi comment quoi
    bienvenue merci bonjour voilà très la de un que en à qu quel
    quelle`,
  beforeNouns:
    'le la les un une des du de en avec sur votre vos notre ce cette ces',
  vagueWords: 'comment introduction fait faire utiliser exemple article partie',
  spacedMarks: true,
  speechVerbs: 'dit demanda cria répondit',
  lettered: 'vitamine annexe',
  phrases: {
    greeting: ['bonjour|bonsoir|salut|coucou|ch[eè]re?s?'],
    noticeLabel: [
      'remarque|avertissement|astuce|piège|mise à jour|obsolète|déprécié',
      'voir aussi|à noter|ndlr'
    ],
    notice: [
      '^(?:cet?(?:te)? (?:leçon|cours|chapitre|tutoriel|article|page) .{0,40}(?:aussi|également) .{0,30}vidéo|(?:vous )?(?:préférez|regarde[rz]|voir|apprenez) .{0,40}(?:leçon|tutoriels?|cours|en) vidéo)',
      "^cet?(?:te)? (?:page|article|billet|document|documentation|projet|traduction) (?:est|a été|n[’']est plus) .{0,40}(?:obsolète|traduit|archivé|initialement|en construction|en cours de|maintenu|à jour|généré)",
      '^(?:nous utilisons|ce site utilise) des cookies'
    ],
    signpost: [
      '^pour (?:plus d|en savoir plus)|^(?:lisez|lire|voir).{0,60}partie \\d'
    ],
    recap: [
      "dans (?:le |la |l[’'])(?:chapitre|billet|article|partie|leçon) précédente?"
    ],
    remark: [
      "licence|tradui(?:t|te)|traduction|initialement|à l[’']origine",
      'partie \\d|^(?:voir|lire|lisez)',
      '^cet?(?:te)? (?:page|article|billet|texte) (?:est|a été|fait partie)'
    ],
    byline: [
      '(?:écrit |rédigé )?par|(?:publié|mis à jour|modifié)(?: le| par)?',
      'dernière mise à jour|temps de lecture'
    ],
    factLabel: ['aut(?:eur|rice)s?|catégories?|mots-clés|étiquettes'],
    credit: ['(?:photo|image) (?:de|par) |crédits?(?: photo)? ?:'],
    otherLanguages: ['autres langues'],
    sideSection: ['sommaire|table des matières|remerciements']
  },
  cues: {
    addition: [
      ', (?:ce qui|notamment|y compris|par exemple|car|afin de)(?= [^,]*$)'
    ],
    connective: [
      'mais|cependant|toutefois|pourtant|et|ou|donc|ainsi|ensuite|puis',
      "de plus|en outre|par exemple|en effet|alors|c[’']est pourquoi"
    ],
    pronoun: [
      'ils|elles?|il(?! (?:y a|est (?:possible|temps|\\S+ de)|faut|existe))',
      'cela|ça|ceci|cel(?:ui|le)s?-ci|ces',
      'ce(?:tte|t)?(?! (?:page|article|guide|billet|section|tutoriel|document|chapitre|paquet|intégration|adaptateur))'
    ],
    pointer: [
      'suivante?s?|ci-dessous|ci-dessus|comme (?:suit|ceci|cela)|voici',
      'cliquez ici'
    ],
    dangling: [
      'le|la|les|un|une|des|et|ou|de|du|à|avec|pour|sont|est|comme|que',
      'allez|pouvez|exemple'
    ],
    summary: ['résumé|en bref|en résumé'],
    qualifier: ['ne|pas|jamais|sans|seulement|sauf|mais|si'],
    subordinate: ['si|quand|lorsque|bien que|pour|comme|maintenant que|afin']
  }
}
