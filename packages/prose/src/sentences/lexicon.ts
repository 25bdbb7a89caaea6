import {wordList} from '@unified-topic/common'

/** The abbreviations of a language, in lower case and without their last stop. */
export interface Lexicon {
  /** These lead to the next word, so they end no sentence. */
  leading: ReadonlySet<string>
  /** These may end a sentence, where the next word opens one. */
  trailing: ReadonlySet<string>
}

const shared = {
  leading: `mr mrs ms messrs dr drs prof mt e.g i.e eg ie vs cf viz a.k.a aka w.r.t
    sr sra srta mme mlle z.b bzw`,
  trailing: `etc al inc ltd co corp llc jr st ca approx esp incl excl resp ph.d`
}

const byLanguage: Record<string, typeof shared> = {
  en: {
    leading: `mx rev hon fr gen col lt sgt capt cmdr adm maj cpl pvt brig gov sen rep
      reps pres supt insp det atty amb ft v`,
    trailing: `sr bros esq assn assoc asst dept univ govt intl ave blvd rd hwy apt ste
      jan feb apr jun jul aug sep sept oct nov dec mon tue tues thu thur thurs fri
      ala ariz calif colo conn fla ga kan ky md mich minn mont neb nev okla tenn
      va vt wis wyo lb lbs oz sq hr hrs yr yrs mins secs misc est ibid eds pp
      avg abbr tel ext`
  },
  de: {
    leading: `hr fr frl hl dipl ing med d.h u.a v.a z.t i.d.r ggf vgl sog evtl inkl
      zzgl bspw insb bzgl gem lt ca geb gest ehem engl lat griech frz dt ev kath st`,
    trailing: `usw mio mrd str jh jhd chr abs abb bd hrsg std tel tsd bsp
      jan feb apr aug sep sept okt nov dez`
  },
  es: {
    leading: `sres sras dra lic ing arq dña ud uds vd vds sto sta gral av avda p.ej ej`,
    trailing: `aprox dpto cía ee uu tel`
  },
  fr: {
    leading: `mm mgr pr ste av bd p.ex ex c.-à-d env`,
    trailing: `apr janv févr juil sept oct nov déc éd tél`
  },
  it: {
    leading: `sig sigg dott avv ing arch geom rag on egr gent es`,
    trailing: `ecc sec tel`
  },
  nl: {
    leading: `dhr mevr mw ir ing bijv bv o.a d.w.z m.b.t t.o.v zgn`,
    trailing: `enz blz jl`
  },
  pl: {leading: `np tzn tj tzw mgr inż ul św m.in ok`, trailing: `itd itp tys`},
  pt: {leading: `dra profa eng av exmo exma p.ex ex`, trailing: `ltda séc tel`},
  ru: {
    leading: `т.е т.к т.н напр проф акад ул им св см ср тов`,
    trailing: `др пр гг вв руб коп тыс млн млрд куб кв стр обл`
  }
}

/** Abbreviations that stand before a number, and are plain words elsewhere. */
export const beforeNumber = wordList(`no nos nr n° nº p pp pg vol vols ch chap
  sec sect fig figs eq eqs art para ref ver rev ed op pt tab ex min max mar núm
  pág pag рис`)

/** Words that open sentences far more often than they go on with a name. */
export const openers =
  wordList(`a an the this that these those there here it its
  he she we you they i his her our your their my who what when where why how which
  if in on at as for from with by to of but and or so yet then now however also
  although though because after before while since unless until once thus
  therefore instead otherwise meanwhile still later today some many most all
  each every both no not none only other such one is are was were do does did can
  could should would have has had please let see use run try note call install
  returns supports works uses provides includes requires
  der die das ein eine er sie es wir ich dies diese dieser dann dort aber und im
  el la los las un una le les il elle nous ce cette het een dit
  это он она они мы но`)

/** Languages that write an ordinal as a number and a full stop. */
export const dottedOrdinals = wordList(
  'cs da de et fi hr hu is lv nb nn no pl sk sl sr tr'
)

/** German capitalizes the noun after an ordinal, so the words around it must tell. */
export const aroundOrdinal = {
  before:
    wordList(`am im vom zum zur beim der die das dem den des ein eine einem
    einen einer sein seine seinem seinen seiner ihr ihre ihrem ihren ihrer jeden`),
  after: wordList(`januar februar märz april mai juni juli august september
    oktober november dezember jahrhundert jahrhunderts`)
}

const cache = new Map<string, Lexicon>()

/** Get the abbreviations of a language. */
export function lexiconOf(language: string): Lexicon {
  const own = byLanguage[language]
  const key = own ? language : ''
  let lexicon = cache.get(key)

  if (!lexicon) {
    lexicon = {
      leading: wordList(`${shared.leading} ${own?.leading ?? ''}`),
      trailing: wordList(`${shared.trailing} ${own?.trailing ?? ''}`)
    }
    cache.set(key, lexicon)
  }

  return lexicon
}
