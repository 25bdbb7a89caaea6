import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Pack the root package once, before any test reads the build that packing may redo. */
export default function ({provide}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-pack-'))
  execFileSync(
    'npm',
    ['pack', '--ignore-scripts', '--pack-destination', folder],
    {stdio: 'pipe'}
  )
  provide('tarball', path.join(folder, fs.readdirSync(folder)[0]))
  return () => fs.rmSync(folder, {recursive: true})
}
