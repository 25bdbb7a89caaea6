import path from 'node:path'
import {defineConfig} from 'vitest/config'

const source = (file) => path.join(import.meta.dirname, 'packages', file)
const sibling = /^(?:@unified-topic\/([\w-]+)|(re\w+-topic))(\/.*)?$/

export default defineConfig(({mode}) => ({
  resolve: {
    // Unit tests run on the sources; `unified-topic` itself is the build.
    alias: [
      {find: '#model', replacement: source('core/src/description/stored.ts')},
      {find: '#summarizer', replacement: source('describe/src/summarizer.ts')},
      {find: sibling, replacement: source('$1$2/src$3')}
    ]
  },
  test: {
    include:
      mode === 'hosts'
        ? ['test/hosts/*.test.js']
        : ['packages/*/test/*.test.js', 'test/*.test.js'],
    globalSetup: 'test/pack.js',
    maxWorkers: mode === 'hosts' ? 2 : 3,
    server: {deps: {external: [/\/dist\//]}},
    testTimeout: 900_000,
    hookTimeout: 900_000
  }
}))
