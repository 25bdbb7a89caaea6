// Fits the model that picks descriptions, to sentences that are graded.
import fs from 'node:fs'
import {graderIn, load} from '../test/data.js'
import {exampleOf, fit} from './fit/descriptions.js'

const grade = await graderIn(process.argv[2])
const model = fit(
  load(process.argv[2], 'graded').map((page) => exampleOf(page, grade))
)
const json = JSON.stringify(model, (_, value) =>
  value instanceof Map ? Object.fromEntries([...value].sort()) : value
)

fs.writeFileSync(
  new URL('../packages/core/src/description/fitted.ts', import.meta.url),
  `// Written by \`npm run fit\`; \`model.ts\` says what it holds.\nexport const fitted: string = String.raw\`${json}\`\n`
)
