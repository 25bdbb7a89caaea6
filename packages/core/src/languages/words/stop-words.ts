import {wordList} from '../../index.js'
import * as lists from 'stopword'

/** The library's English list is far shorter than its others, and lacks these function words. */
const moreEnglish =
  wordList(`above across again against ago almost along already
  although always among anyone anything around away back become below cannot does
  doing done down during either else enough etc even ever every few following further gets
  getting go goes going gone having hers herself however its itself just least less
  let lot made makes making may mr mrs ms myself need needs neither next no nor not nothing off
  often once one ones onto others ours ourselves own per perhaps please put quite rather
  really say saying says see several shall she so something sometimes themselves
  theirs therefore thing things though thus told toward towards two unless until upon us
  use used uses using via want when whether whom whose why will within without
  yes yet yours yourself aren't can't couldn't didn't doesn't don't hadn't hasn't
  haven't isn't shouldn't wasn't weren't won't wouldn't`)

const cache = new Map<string, ReadonlySet<string>>()

/** Get the stop words of a language; an unknown language has none. */
export function stopWordsOf(language: string): ReadonlySet<string> {
  let words = cache.get(language)

  if (!words) {
    const wanted = language === 'no' ? 'nb' : language
    // The lists are named by three-letter codes, which `Intl` shortens.
    const name = Object.keys(lists).find(
      (code) =>
        /^[a-z]{3}$/.test(code) && Intl.getCanonicalLocales(code)[0] === wanted
    )
    words = new Set([
      ...(lists[name ?? ''] ?? []),
      ...(language === 'en' ? moreEnglish : [])
    ])
    cache.set(language, words)
  }

  return words
}
