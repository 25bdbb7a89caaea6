import type {Linter} from 'eslint'
import type {Options} from 'prettier'

/** As much of the style as prettier can do. */
export const prettierStyle: Options = {
  experimentalOperatorPosition: 'start',
  printWidth: 80,
  semi: false,
  singleQuote: true,
  tabWidth: 2,
  trailingComma: 'es5'
}

/**
 * The rules that finish the style, and that check it where prettier does not run.
 *
 * Each has a fix. None limits the width, since aligning colons can widen a line.
 */
export const styleRules: Linter.RulesRecord = {
  '@stylistic/arrow-spacing': 'error',
  '@stylistic/brace-style': ['error', 'stroustrup', {allowSingleLine: true}],
  '@stylistic/comma-spacing': 'error',
  '@stylistic/eol-last': 'error',
  '@stylistic/indent': [
    'error',
    2,
    {
      SwitchCase: 1,
      ignoreComments: true,
      // Prettier lays these out in ways that the rule cannot express.
      ignoredNodes: [
        'ConditionalExpression > *',
        'ConditionalExpression > * *',
        'TemplateLiteral *',
        'TSConditionalType *',
        'TSUnionType *',
        'TSIntersectionType *',
        'TSTypeParameterInstantiation *'
      ]
    }
  ],
  '@stylistic/key-spacing': [
    'error',
    {align: 'colon', beforeColon: true, afterColon: true}
  ],
  '@stylistic/keyword-spacing': 'error',
  '@stylistic/no-multiple-empty-lines': ['error', {max: 1}],
  '@stylistic/no-trailing-spaces': ['error', {ignoreComments: true}],
  'fandl/operator-linebreak': [
    'error',
    'before',
    {
      overrides: Object.fromEntries(
        '= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??='
          .split(' ')
          .map((sign) => [sign, 'ignore'])
      )
    }
  ],
  '@stylistic/quotes': [
    'error',
    'single',
    {avoidEscape: true, allowTemplateLiterals: 'always'}
  ],
  '@stylistic/semi': ['error', 'never'],
  '@stylistic/space-before-blocks': 'error',
  '@stylistic/space-infix-ops': 'error'
}
