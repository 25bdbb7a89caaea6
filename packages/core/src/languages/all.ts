import type {Language} from './language.js'
import {ca} from './locales/ca.js'
import {de} from './locales/de.js'
import {en} from './locales/en.js'
import {es} from './locales/es.js'
import {fr} from './locales/fr.js'
import {it} from './locales/it.js'
import {ja} from './locales/ja.js'
import {ko} from './locales/ko.js'
import {nl} from './locales/nl.js'
import {pl} from './locales/pl.js'
import {pt} from './locales/pt.js'
import {ru} from './locales/ru.js'
import {sv} from './locales/sv.js'
import {tr} from './locales/tr.js'
import {vi} from './locales/vi.js'
import {zh} from './locales/zh.js'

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
