import type {Language} from '../language.js'

/** Polish. */
export const pl: Language = {
  tag: 'pl',
  leading: 'np tzn tj tzw mgr inż ul św m.in ok hab ks płk im godz wg ang',
  trailing: 'itd itp tys r zł mln mld',
  ordinals: {},
  commonWords: `się nie jest że na do z w oraz jak dla są przez który które
    może aby czy tym od`,
  closing: 'itd itp',
  beforeNumber: 'str rys',
  openers: 'jest ale nie ten ta',
  speechVerbs: 'powiedział powiedziała zapytał zapytała',
  phrases: {
    greeting: ['cześć|witaj(?:cie)?|witam|dzień dobry|drodzy|szanowni'],
    noticeLabel: [
      'uwaga|ostrzeżenie|ważne|wskazówka|aktualizacja|notatka',
      'zobacz (?:też|także)'
    ],
    notice: [
      '^t(?:a|en|o) (?:strona|artykuł|wpis|dokument|dokumentacja|projekt|tłumaczenie) (?:jest|został[ao]?|nie jest już) .{0,40}(?:nieaktualn|przestarzał|przetłumaczon|zarchiwizowan|pierwotnie|w budowie|rozwijan|wygenerowan)',
      '^(?:używamy|ta strona używa) (?:plików )?cookie'
    ],
    remark: [
      'licencj[aię]|tłumacz(?:enie|on)|pierwotnie|część \\d',
      '^(?:zobacz|przeczytaj)',
      '^t(?:a|en) (?:strona|artykuł|wpis|tekst) (?:jest|został)'
    ],
    byline: [
      'napisane przez|opublikowano|zaktualizowano|ostatnia aktualizacja',
      'czas czytania'
    ],
    factLabel: ['autorka|data|tagi|kategori[ae]|źródło|licencja'],
    credit: ['fot\\. |zdjęcie:'],
    otherLanguages: ['inn(?:e języki|ych językach)'],
    sideSection: ['spis treści|licencja|podziękowania'],
    timestamp: ['\\d{1,2} [a-ząćęłńóśźż]{4,12} \\d{4}']
  },
  cues: {
    addition: [', (?:na przykład|w tym|ponieważ|dzięki czemu)(?= [^,]*$)'],
    connective: [
      'ale|jednak|i|a|lub|ponadto|dlatego|więc|następnie|poza tym',
      'na przykład|natomiast'
    ],
    pronoun: [
      'on|ona|ono|oni|one|to|te',
      't(?:en|a)(?! (?:strona|artykuł|poradnik|przewodnik|wpis|sekcja|dokument|pakiet))'
    ],
    pointer: ['następując\\S+|poniż(?:ej|sz\\S+)|powyż(?:ej|sz\\S+)|oto'],
    dangling: ['i|lub|oraz|z|w|na|do|są|to|jak|że|przykład'],
    summary: ['podsumowanie|w skrócie'],
    qualifier: ['nie|nigdy|bez|tylko|oprócz|ale|jeśli'],
    subordinate: ['jeśli|gdy|kiedy|chociaż|aby|ponieważ']
  }
}
