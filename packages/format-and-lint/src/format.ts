import {stripVTControlCharacters} from 'node:util'
import type {ESLint} from 'eslint'
import type {Options} from 'prettier'
import {UsageError} from './errors.js'
import type {Pretty} from './prettier/pretty.js'

/** The tools of one run. */
export interface Tools {
  eslint: ESLint
  pretty: Pretty
  prettierConfig: Options
}

/** Prettier now and then changes its own output, so it gets this many rounds to settle. */
const maxRounds = 4

/** Lint a text. */
export async function lint(
  text: string,
  filePath: string,
  eslint: ESLint
): Promise<ESLint.LintResult> {
  const [result] = await eslint.lintText(text, {filePath, warnIgnored: true})
  return result!
}

/** Format and fix a text until a further run would change nothing; with a syntax error it has no `output`. */
export async function format(
  source: string,
  filePath: string,
  {eslint, pretty, prettierConfig}: Tools
): Promise<ESLint.LintResult> {
  // ESLint's fixes insert line feeds, whatever the file has.
  const crlf =
    (prettierConfig.endOfLine ??
      (/^[^\n]*\r\n/.test(source) ? 'crlf' : 'lf')) === 'crlf'
  const text = source.replaceAll('\r\n', '\n')
  const options = {
    ...prettierConfig,
    filepath: filePath,
    endOfLine: 'lf'
  } as const
  const first = await pretty(text, options)

  if ('message' in first) {
    if (
      !first.place &&
      /^(?:Invalid|Couldn't resolve|Cannot find)/.test(first.message)
    ) {
      throw new UsageError(
        `Cannot use \`prettierConfig\`: ${stripVTControlCharacters(first.message)}`
      )
    }

    // Prettier adds the position and an excerpt to its message.
    const reason = first.message.split('\n')[0]!.replace(/ \(\d+:\d+\)$/, '')
    return failure(filePath, `Parsing error: ${reason}`, first.place)
  }

  for (let round = 1, formatted = first.text; ; round++) {
    const result = await lint(formatted, filePath, eslint)
    const output = result.output ?? formatted
    // Positions must be those of the file, which stays as it is.
    if (result.fatalErrorCount > 0)
      return withoutOutput(await lint(source, filePath, eslint), result)

    const again =
      output === text || round === maxRounds
        ? undefined
        : await pretty(output, options)

    if (!again || !('text' in again) || again.text === formatted) {
      return {
        ...result,
        output: crlf ? output.replaceAll('\n', '\r\n') : output
      }
    }

    formatted = again.text
  }
}

/** Make the result of a file that could not be handled. */
export function failure(
  filePath: string,
  message: string,
  place = {line: 1, column: 1}
): ESLint.LintResult {
  return {
    filePath,
    messages: [
      {
        ruleId: null,
        fatal: true,
        severity: 2,
        message,
        line: place.line,
        column: place.column
      }
    ],
    suppressedMessages: [],
    errorCount: 1,
    fatalErrorCount: 1,
    warningCount: 0,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
    usedDeprecatedRules: []
  }
}

function withoutOutput(
  original: ESLint.LintResult,
  formatted: ESLint.LintResult
): ESLint.LintResult {
  const result = {...(original.fatalErrorCount > 0 ? original : formatted)}
  delete result.output
  return result
}
