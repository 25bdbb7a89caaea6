import type {Root} from 'mdast'
import type {Preset} from 'unified'
import {lintRule, type Plugin} from 'unified-lint-rule'
import {commentControl} from './comment-control.js'
import {textOf} from './messages.js'
import * as checks from './page-checks.js'
import {pageOf} from './page.js'
import {placeOf} from './placement.js'
import type {LengthOptions} from './text-checks.js'

/** Warn of a page that has neither a topic sentence nor a description. */
export const topicPresent = ruleOf(checks.topicPresent)

/** Warn of a description that is too long or too short. */
export const topicLength = ruleOf<LengthOptions | number>(checks.topicLength)

/** Warn of an opening such as "In this article we will". */
export const topicNoFiller = ruleOf(checks.topicNoFiller)

/** Warn of a description that is cut off. */
export const topicComplete = ruleOf(checks.topicComplete)

/** Warn of a page whose description would be weak in any way; not in the preset. */
export const topicStandsAlone = ruleOf(checks.topicStandsAlone)

/** Warn of a page with no description in its front matter; not in the preset. */
export const topicDescriptionPresent = ruleOf(checks.topicDescriptionPresent)

/** Warn of a page that is described as an earlier one is; not in the preset. */
export const topicDescriptionUnique = ruleOf(checks.topicDescriptionUnique)

/** The rules that suit any site. */
const preset: Preset = {
  plugins: [
    commentControl,
    topicPresent,
    topicLength,
    topicNoFiller,
    topicComplete
  ]
}

export default preset

function ruleOf<Options = undefined>(
  check: checks.PageCheck
): Plugin<Root, Options> {
  return lintRule<Root, Options>(
    `remark-lint:${check.id}`,
    (tree, file, options) => {
      const page = pageOf(tree, String(file))
      const problem = page && check.run(page, file, options)
      if (problem)
        file.message(textOf(problem), {
          place: placeOf(problem, check.id, page, tree)
        }).note = check.description
    }
  )
}
