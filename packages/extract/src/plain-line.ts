import {guessLanguage, phrases} from '@unified-topic/core/languages'
import {
  findSentences,
  grammarOf,
  type Settings
} from '@unified-topic/core/prose'

/** One line of words, single spaces and light punctuation, in which no syntax of any kind can be. */
const plainLine = /^[A-Za-z](?:[A-Za-z\d,;'.!?-]| (?=[A-Za-z\d])){0,300}$/

/** What the full way would take for more than words. */
const doubtful = /--|^(?:import|export) |\.\./

/**
 * Get the topic of a text that is one plain line, as short descriptions are, without building its blocks.
 *
 * Whatever role such a line has, it is all there is to take, unless it is a credit.
 */
export function topicOfPlainLine(
  text: string,
  settings: Settings
): string | undefined {
  const {format, ignore, maxChars, minChars, sentenceCount} = settings
  const isUsual =
    sentenceCount === 1 &&
    minChars === 0 &&
    format !== 'comment' &&
    format !== 'html' &&
    !ignore &&
    settings.dialects.length === 0 &&
    !settings.mainSelector &&
    !settings.commentSignifiers
  if (
    !isUsual ||
    typeof text !== 'string' ||
    text.length > maxChars ||
    !plainLine.test(text) ||
    doubtful.test(text) ||
    phrases.credit.test(text)
  )
    return

  const [first] = findSentences(
    text,
    grammarOf(settings.language ?? guessLanguage(text), settings.abbreviations)
  )
  return text.slice(0, first!.end)
}
