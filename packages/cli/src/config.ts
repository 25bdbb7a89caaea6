import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {isRecord, messageOf, wordList} from '@unified-topic/core'
import {ancestorsOf, isRepository} from '@unified-topic/site/files/ancestors'
import {UsageError, type Flags, type Values} from './flags.js'
import {nearest} from './nearest.js'

const names = ['topic.config.js', 'topic.config.mjs', 'topic.config.json']

/** What a file may set. None of these turns on a writer, `--write` or `--remove`. */
const options =
  wordList(`abbreviations baseUrl commentSignifiers descriptions dialects ellipsis encoding excerptMarker exclude first format
  handleHeaders ignore keepCommentChars keepMd keepNewlines keepTags keepWhitespace language llms mainSelector maxChars maxRelated maxTags
  minChars minConfidence removeBackticks sentenceCount summary tagField variables`)

/** These mean something only to a plugin. */
const ofPlugins = wordList('excerpt meta resolveUrl sanitize title')

/** Read the options for a command with some flags from the file that `--config` names, or else from the nearest one. */
export async function configOf(
  given: Values[string],
  flags: Flags,
  note: (message: string) => void
): Promise<Values> {
  const file =
    given === false
      ? undefined
      : typeof given === 'string'
        ? given
        : nearestFile()
  if (file === undefined) return {}
  const {llmsTxt, ...config} = await load(file)
  const values: Record<string, unknown> = {}

  for (const [name, value] of Object.entries({llms: llmsTxt, ...config})) {
    if (value === undefined || value === null || ofPlugins.has(name)) continue
    const like = nearest(name, [...options])
    if (!options.has(name))
      note(
        `${path.relative('.', file)}: Cannot use \`${name}\`, and goes on without it${like ? `: did you mean \`${like}\`?` : ''}`
      )
    else if (name in flags || name === 'dialects')
      values[name] =
        flags[name]?.value === 'list' && typeof value === 'string'
          ? [value]
          : value
  }

  return values as Values
}

/** A folder above is looked in only within a repository, since the file is code that will run. */
function nearestFile(): string | undefined {
  const above = ancestorsOf(process.cwd())

  return above
    .slice(0, Math.max(0, above.findIndex(isRepository)) + 1)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file))
}

async function load(file: string): Promise<Record<string, unknown>> {
  try {
    const config: unknown = /\.json$/i.test(file)
      ? JSON.parse(fs.readFileSync(file, 'utf8'))
      : ((await import(pathToFileURL(file).href)) as {default: unknown}).default
    if (isRecord(config)) return config
    throw new Error('expected an object of options as its default export')
  } catch (error) {
    throw new UsageError(
      `Cannot read \`${path.relative('.', file)}\`: ${messageOf(error)}`,
      {cause: error}
    )
  }
}
