import {countFrom, resolve, type Optional} from '@unified-topic/core'
import {script, substanceOf} from '@unified-topic/core/languages'
import {hasClosingStop} from '@unified-topic/core/prose'
import type {Complaint} from './messages.js'
import {cutOff} from './phrases.js'

/** The bounds of a length, in characters (default: `15` to `160`). */
export type LengthOptions = Optional<{min: number; max: number}>

/** A full stop after an address, a path or a line of code would be read as part of it. */
const endsInAddress = /(?:\w:\/\/|www\.)\S+$|\s[.~]*\/\S+$|[;{}]$/

/** Check the options of a rule on length; a number is the most. */
export function resolveLength(
  options: LengthOptions | number | null | undefined,
  min = 15
) {
  return resolve(
    typeof options === 'number' ? {max: options} : options,
    {min, max: 160},
    {min: countFrom(0), max: countFrom(1)}
  )
}

/** Say what is wrong with the length of a text, if anything. */
export function lengthProblem(
  name: string,
  text: string,
  {max, min}: {min: number; max: number}
): Complaint | undefined {
  const {length} = [...text]

  if (length > max) return {messageId: 'tooLong', data: {name, length, max}}
  return substanceOf(text) < min
    ? {messageId: 'tooShort', data: {name, length, min}}
    : undefined
}

/** Say how a text is unfinished, if it is. */
export function endProblem(
  name: string,
  text: string,
  needsStop: boolean
): Complaint | undefined {
  // A whole sentence may introduce a list or an example.
  if (/[:：]$/.test(text) && !cutOff.test(text.slice(-20, -1))) return
  const end = cutOff.exec(text.slice(-20))?.[0].trim()

  // `plan A` ends in a name.
  if (end && end !== 'A') return {messageId: 'breaksOff', data: {name, end}}
  if (text.lastIndexOf(' (') > text.lastIndexOf(')'))
    return {messageId: 'openParenthesis', data: {name}}

  const isClosed =
    hasClosingStop(text) ||
    script.stopless.test(text.slice(-1)) ||
    endsInAddress.test(text.slice(-300))
  return needsStop && !isClosed
    ? {messageId: 'noStop', data: {name}}
    : undefined
}
