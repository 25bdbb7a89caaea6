import js from '@eslint/js'
import {defineConfig, globalIgnores} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default defineConfig(
  globalIgnores(['**/dist/', 'fixtures/']),
  {
    files: ['**/*.{js,ts}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    languageOptions: {globals: globals.node}
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {parserOptions: {projectService: true}}
  }
)
