import {Boilerplate} from '@unified-topic/core/description'

/**
 * Describe all the pages of a site, and then again those that open with a sentence which the site repeats.
 *
 * `describe` hands its second argument to the policy.
 */
export function describeAll<Page, Result>(
  pages: readonly Page[],
  describe: (page: Page, boilerplate: Boilerplate, isAgain: boolean) => Result
): Result[] {
  const boilerplate = new Boilerplate()
  const first = pages.map((page) => ({
    result: describe(page, boilerplate, false),
    opened: boilerplate.takeOpened()
  }))
  boilerplate.settle()

  return first.map(({opened, result}, index) =>
    opened.some((sentence) => boilerplate.has(sentence))
      ? describe(pages[index]!, boilerplate, true)
      : result
  )
}
