import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Write some real pages into a folder for as long as a job takes; beyond the 1,138 that there are, they repeat. */
export async function withPages(load, count, job) {
  const records = load('sites')
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-'))

  for (let index = 0; index < count; index++) {
    // The step spreads a small sample over all the sites.
    const {body, id, tags, title} = records[(index * 7) % records.length]
    const matter = `---\ntitle: ${JSON.stringify(title)}\ntags: ${JSON.stringify(tags)}\n---\n`
    fs.writeFileSync(path.join(folder, index + path.extname(id)), matter + body)
  }

  try {
    return await job(folder)
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
}
