import * as prettier from 'prettier'
import {messageOf} from '../errors.js'

/** Formatted text, or what went wrong; only a syntax error has a place. */
export type Outcome =
  | {text: string}
  | {message: string; place: {line: number; column: number} | undefined}

/** A function that runs prettier, here or in another thread. */
export type Pretty = (
  text: string,
  options: prettier.Options & {filepath: string}
) => Promise<Outcome>

/** Run prettier; a kind of file that it does not know stays as it is. */
export const pretty: Pretty = async (text, options) => {
  try {
    const {inferredParser} = await prettier.getFileInfo(options.filepath, {
      resolveConfig: false
    })
    return {
      text:
        inferredParser || options.parser
          ? await prettier.format(text, options)
          : text
    }
  } catch (error) {
    const {loc} = error as {loc?: {start?: {line: number; column: number}}}
    return {
      message: messageOf(error),
      place: loc?.start && {line: loc.start.line, column: loc.start.column}
    }
  }
}
