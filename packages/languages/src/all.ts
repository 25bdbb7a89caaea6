import type {Language} from './language.js'
import {ca} from './tongues/ca.js'
import {de} from './tongues/de.js'
import {en} from './tongues/en.js'
import {es} from './tongues/es.js'
import {fr} from './tongues/fr.js'
import {it} from './tongues/it.js'
import {ja} from './tongues/ja.js'
import {ko} from './tongues/ko.js'
import {nl} from './tongues/nl.js'
import {pl} from './tongues/pl.js'
import {pt} from './tongues/pt.js'
import {ru} from './tongues/ru.js'
import {sv} from './tongues/sv.js'
import {tr} from './tongues/tr.js'
import {vi} from './tongues/vi.js'
import {zh} from './tongues/zh.js'

/** The languages that have a file; where a text may be in several, the earlier one wins. */
export const languages: Language[] = [
  en,
  ca,
  de,
  es,
  fr,
  it,
  ja,
  ko,
  nl,
  pl,
  pt,
  ru,
  sv,
  tr,
  vi,
  zh
]
