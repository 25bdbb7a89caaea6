import {countFrom, resolve, type Optional} from '@unified-topic/common'
import {hasClosingStop} from '@unified-topic/prose'
import {cutOff} from './phrases.js'

/** The bounds of a length, in characters (default: `15` to `160`). */
export type LengthOptions = Optional<{min: number; max: number}>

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
): string | undefined {
  const {length} = [...text]
  // A Chinese, Japanese or Korean character says about as much as two letters.
  const substance =
    length + (text.match(/[\u3040-\u9FFF\uAC00-\uD7AF]/g)?.length ?? 0)

  if (length > max)
    return `Unexpected ${name} of \`${length}\` characters, expected at most \`${max}\`: shorten or split it`
  if (substance < min)
    return `Unexpected ${name} of \`${length}\` characters, expected at least \`${min}\`: say what this is about`
  return undefined
}

/** Say how a text is unfinished, if it is. */
export function endProblem(
  name: string,
  text: string,
  needsStop: boolean
): string | undefined {
  const isOpen = text.lastIndexOf(' (') > text.lastIndexOf(')')
  const end = cutOff.exec(text.slice(-20))?.[0].trim()

  // `plan A` ends in a name.
  if (end && end !== 'A')
    return `Unexpected ${name} that breaks off at \`${end}\`, expected a whole sentence: finish it`
  if (isOpen)
    return `Unexpected ${name} with an open \`(\`, expected a whole sentence: close it`
  // Thai has no full stop.
  if (!needsStop || hasClosingStop(text) || /[\u0E00-\u0E7F]$/.test(text))
    return undefined
  return `Unexpected ${name} with no full stop, expected a whole sentence: end it with one`
}
