import {checkSelectors} from '@unified-topic/extract/internal'
import {resolveOptions, type Settings} from '@unified-topic/prose'
import {asUsage, type Values} from '../flags.js'

/** Turn flags into settings; a bad value is a mistake in usage. */
export function settingsFrom(values: Values): Settings {
  return asUsage(() => {
    const settings = resolveOptions(values)
    checkSelectors(settings)
    return settings
  })
}
