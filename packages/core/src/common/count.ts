import {groupBy} from './group.js'

/** Write a number with its noun. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** Write how many there are, and how many for each reason. */
export function tally(reasons: string[], noun: string): string {
  const counts = Array.from(
    groupBy(reasons, String),
    ([reason, {length}]) => `${length} ${reason}`
  )
  return `${count(reasons.length, noun)}: ${counts.join(', ')}`
}
