// Fits the weights of a description's merits to authors' own descriptions.
import fs from 'node:fs'
import {load} from '../test/data.js'
import {candidatesOf, fit} from '../test/evaluation/description-fit.js'

const pages = load(process.argv[2], 'descriptions').map((record) => ({
  ...record,
  candidates: candidatesOf(record)
}))

fs.writeFileSync(
  new URL('../packages/description/src/weights.ts', import.meta.url),
  `// Written by \`npm run fit\`.
import type {Weights} from './merits.js'

/** What each merit is worth. */
export const weights: Weights = {
${Object.entries(fit(pages))
  .map(([name, weight]) => `  ${name}: ${weight}`)
  .join(',\n')}
}
`
)
