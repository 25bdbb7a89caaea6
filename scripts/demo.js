// Builds the page to try the project on into `demo/site`, which any host of
// static files can serve, and serves it on loopback.
import fs from 'node:fs'
import path from 'node:path'
import {context} from 'esbuild'

const folder = path.join(import.meta.dirname, '../demo')
const outdir = path.join(folder, 'site')

const builder = await context({
  absWorkingDir: folder,
  entryPoints: ['index.html', 'main.ts', 'style.css'],
  outdir,
  bundle: true,
  minify: true,
  loader: {'.html': 'copy'},
  // The built packages, and not their sources.
  tsconfigRaw: {},
  plugins: [
    {
      name: 'rooms',
      setup({onResolve}) {
        onResolve({filter: /^@unified-topic\//}, ({path: name}) => {
          const base = path.join(folder, '../dist', ...name.split('/').slice(1))
          return {path: [`${base}.js`, `${base}/index.js`].find(fs.existsSync)}
        })
        // Pictures for a summary need Node.js, and the page never asks for them.
        onResolve({filter: /\/media\/index\.js$/}, () => ({external: true}))
      }
    }
  ]
})

await builder.rebuild()
const {port} = await builder.serve({host: '127.0.0.1', servedir: outdir})
console.log(`http://127.0.0.1:${port}/`)
