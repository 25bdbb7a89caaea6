import {execSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

/** Install what a folder's own manifest lists, unless that has been done. */
export function installOnDemand(folder) {
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8')
  const stamp = path.join(folder, 'node_modules', '.installed')
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === manifest)
    return

  execSync(
    'npm install --no-package-lock --no-audit --no-fund --loglevel=error',
    {
      cwd: folder,
      stdio: ['ignore', 2, 2]
    }
  )
  fs.writeFileSync(stamp, manifest)
}
