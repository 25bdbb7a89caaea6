await import('./fit-summaries.js')
await import('./fit-descriptions.js')
