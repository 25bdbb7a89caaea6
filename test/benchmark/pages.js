import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Write some real pages into a folder for as long as a job takes; beyond the 1,138 that there are, they repeat. */
export function withPages(load, count, job) {
  const records = load('sites')

  return withFiles(
    count,
    (index) => {
      // The step spreads a small sample over all the sites.
      const {body, id, tags, title} = records[(index * 7) % records.length]
      const matter = `---\ntitle: ${JSON.stringify(title)}\ntags: ${JSON.stringify(tags)}\n---\n`
      return [index + path.extname(id), matter + body]
    },
    job
  )
}

/** Write so many files, each a name and a text, into a folder for as long as a job takes. */
export async function withFiles(count, fileAt, job) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'unified-topic-'))

  for (let index = 0; index < count; index++) {
    const [name, text] = fileAt(index)
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
    fs.writeFileSync(path.join(folder, name), text)
  }

  try {
    return await job(folder)
  } finally {
    fs.rmSync(folder, {recursive: true})
  }
}
