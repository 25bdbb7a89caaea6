import {summaryOf} from '@unified-topic/describe'
import {fromString} from '@unified-topic/describe/string'
import {forEachFile} from '@unified-topic/site/sources/input'
import {Sites} from '@unified-topic/site/sources/sites'
import {WriterError} from '@unified-topic/describe/writer'
import {ask, requestFor} from '@unified-topic/describe/writer/request'
import type {Values} from '../flags.js'
import {findFiles, isSingle} from '../input/find.js'
import {decodingFrom} from '../input/inputs.js'
import {optionsFrom} from '../input/settings.js'
import {printable, toJson, type Terminal} from '../terminal.js'
import {writerFrom} from './writer.js'

/** Print a writer's summary of each input. */
export async function writeSummaries(
  names: string[],
  values: Values,
  terminal: Terminal
): Promise<void> {
  const {stop, writer} = writerFrom(values)
  const options = optionsFrom(values)
  const numSentences = Number(values.numSentences ?? 3)
  const files = await findFiles(names, values, terminal)
  const sites = new Sites(files)

  await forEachFile(
    files,
    await decodingFrom(values),
    terminal,
    async (input) => {
      if (stop.signal.aborted) return
      const {format, language, path, text} = input
      const {isPage, page} = sites.place({path}, text)
      const readable = fromString(page, format, language)
      const picked = summaryOf(readable, {...options, summary: {numSentences}})
      const status =
        page.status ?? (isPage || path === '-' ? undefined : 'unrendered')
      const found =
        picked &&
        (await ask(
          writer,
          requestFor(readable, status, options, {sentences: numSentences}),
          picked
        ).catch((error: unknown) => {
          if (error instanceof WriterError && error.isFatal) stop.abort()
          throw error
        }))
      const summary = found?.text ?? ''

      if (found?.warning) terminal.note(`${path}: ${found.warning}`)
      if (values.json)
        terminal.print(toJson({path, summary, origin: found?.origin}))
      else
        terminal.print(
          (isSingle(names) ? '' : `${printable(path)}\t`) + printable(summary)
        )
    }
  )
}
