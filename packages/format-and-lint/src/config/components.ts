import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import type {Linter} from 'eslint'
import jsdoc from 'eslint-plugin-jsdoc'
import {defineConfig} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import {operatorLinebreak} from './operator-linebreak.js'
import {styleRules} from './style.js'

/** A part of the ESLint configuration; `false` or `null` turns one off. */
export type Component =
  Linter.Config | Linter.Config[] | false | null | undefined

/** Components by name: `base`, `jsdoc`, `jsx`, `test`, `additional`, or any other. */
export type Components = Record<string, Component>

const extensions = '{js,mjs,cjs,jsx,ts,mts,cts,tsx}'
const files = [`**/*.${extensions}`]

const defaults: Components = {
  base: defineConfig(
    {
      files,
      plugins: {
        '@stylistic': stylistic,
        fandl: {rules: {'operator-linebreak': operatorLinebreak}}
      },
      languageOptions: {globals: {...globals.browser, ...globals.node}},
      // Removing a comment that is meant for another configuration would lose it.
      linterOptions: {reportUnusedDisableDirectives: 'off'},
      rules: {...js.configs.recommended.rules, ...styleRules}
    },
    {
      files: ['**/*.{ts,mts,cts,tsx}'],
      extends: [typescript.configs.recommended]
    }
  ),
  jsdoc: {
    files,
    plugins: {jsdoc},
    rules: {
      'jsdoc/check-param-names': [
        'error',
        {checkDestructured: false, disableMissingParamChecks: true}
      ],
      'jsdoc/check-alignment': 'error',
      'jsdoc/require-param-name': 'error'
    }
  },
  jsx: {
    files: ['**/*.{js,mjs,cjs,jsx,tsx}'],
    plugins: {'@stylistic': stylistic},
    languageOptions: {parserOptions: {ecmaFeatures: {jsx: true}}},
    rules: {'@stylistic/jsx-quotes': 'error'}
  },
  test: {
    files: [
      `**/*.{test,spec}.${extensions}`,
      `**/{test,tests,__tests__}/**/*.${extensions}`
    ],
    languageOptions: {
      globals: {...globals.jest, ...globals.mocha, ...globals.vitest}
    }
  }
}

/** Put the default components together with the given ones; `additional` comes last, so it wins. */
export function configOf(given: Components = {}): Linter.Config[] {
  const defined = Object.entries(given).filter(
    ([, component]) => component !== undefined
  )
  const {additional, ...others}: Components = {
    ...defaults,
    ...Object.fromEntries(defined)
  }
  // ESLint takes no empty list.
  return defineConfig(
    {},
    [...Object.values(others), additional].flatMap(
      (component) => component || []
    )
  )
}
