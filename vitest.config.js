import path from 'node:path'
import {defineConfig} from 'vitest/config'

const source = (file) => path.join(import.meta.dirname, 'packages', file)

export default defineConfig({
  resolve: {
    // Unit tests run on the sources; `unified-topic` itself is the build.
    alias: [
      {
        find: /^(?:@unified-topic\/([\w-]+)|(re\w+-topic))\/internal$/,
        replacement: source('$1$2/src/internal.ts')
      },
      {
        find: /^(?:@unified-topic\/([\w-]+)|(re\w+-topic))$/,
        replacement: source('$1$2/src/index.ts')
      }
    ]
  },
  test: {
    include: ['packages/*/test/*.test.js', 'test/*.test.js'],
    server: {deps: {external: [/\/dist\//]}},
    testTimeout: 120_000,
    hookTimeout: 600_000
  }
})
