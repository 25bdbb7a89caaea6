import type {SiteOptions} from '@unified-topic/site'
import {analysisOf, type Analysis} from '../analysis.js'

/** The part of a collection's entry that is used. */
export interface Entry {
  id: string
  data: Record<string, unknown>
  body?: string | undefined
  filePath?: string | undefined
}

/** Get the related entries and the suggested tags of an entry; its collection is analyzed once for a build. */
export async function analyzeEntry<Each extends Entry>(
  entry: Pick<Entry, 'id'>,
  entries: readonly Each[],
  options?: SiteOptions | null
): Promise<Analysis<Each>> {
  const {analyzeSite} = await import('@unified-topic/site')
  const {flavorOf} = await import('@unified-topic/describe/string')

  return analysisOf(
    entry.id,
    entries,
    ({body = '', data, filePath = '', id}) => ({
      id,
      data,
      text: body,
      format: flavorOf(filePath)
    }),
    analyzeSite,
    options
  )
}
