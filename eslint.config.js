import js from '@eslint/js'
import {defineConfig, globalIgnores} from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import topic from 'unified-topic/eslint'

export default defineConfig(
  globalIgnores([
    '**/dist/',
    'demo/site/',
    'fixtures/sites/',
    'test/hosts/*/site*/'
  ]),
  topic.configs.recommended,
  topic.configs.markdown,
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
