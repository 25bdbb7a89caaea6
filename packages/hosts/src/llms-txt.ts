import {aBooleanOrObject, messageOf} from '@unified-topic/core'
import type {Options} from '@unified-topic/describe'
import type {LlmsOptions, PostbuildOptions} from '@unified-topic/site/postbuild'

/** The option by which a host's plugin writes `llms.txt`. */
export interface WithLlmsTxt {
  /** Write llms.txt, llms-full.txt and Markdown copies from the built pages (default: `false`). */
  llmsTxt?: LlmsOptions | boolean | null | undefined
}

/** Make the function that writes those into a site's output and gives its warnings, if they are asked for; it never fails a build. */
export function llmsWriter(
  options: (Options & WithLlmsTxt) | null | undefined
) {
  const {
    first = false,
    ignore,
    language,
    llmsTxt,
    mainSelector,
    maxChars,
    minConfidence
  } = options ?? {}
  aBooleanOrObject(llmsTxt ?? false, 'llmsTxt')
  if (!llmsTxt) return

  return async (
    folder: string,
    known: Pick<PostbuildOptions, 'baseUrl' | 'dataOf'>
  ): Promise<string[]> => {
    const {postbuild} = await import('@unified-topic/site/postbuild')
    const {failures, warnings} = await postbuild(folder, {
      ...known,
      first,
      ignore,
      language,
      mainSelector,
      maxChars,
      minConfidence,
      descriptions: false,
      llms: llmsTxt
    }).catch((error) => ({
      failures: [],
      warnings: [`Wrote no llms.txt: ${messageOf(error)}`]
    }))
    return [
      ...warnings,
      ...failures.map(({message, path}) => `${path}: ${message}`)
    ]
  }
}
