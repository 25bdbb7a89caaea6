import stylistic from '@stylistic/eslint-plugin'
import type {Rule} from 'eslint'

const original = stylistic.rules['operator-linebreak']

/** The rule of `@stylistic`, but silent where a comment keeps an operator from its operand, which has no fix. */
export const operatorLinebreak: Rule.RuleModule = {
  ...original,
  create(context) {
    function report(problem: Rule.ReportDescriptor): void {
      const end =
        'loc' in problem && 'end' in problem.loc ? problem.loc.end : undefined
      const {sourceCode} = context
      const after = end
        ? sourceCode.text.slice(sourceCode.getIndexFromLoc(end))
        : ''
      const isAlone =
        'messageId' in problem && problem.messageId === 'badLinebreak'
      if (!(isAlone && /^\s*\/[/*]/.test(after))) context.report(problem)
    }

    return original.create(
      Object.create(context, {report: {value: report}}) as Rule.RuleContext
    )
  }
}
