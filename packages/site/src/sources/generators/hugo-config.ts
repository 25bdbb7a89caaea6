import path from 'node:path'
import {isRecord} from '@unified-topic/core'
import {isFolder} from '../../files/index.js'
import {fieldOf, type Data} from '@unified-topic/core/page'
import {firstIn, readConfig, withExtensions} from './generator.js'

const extensions = ['toml', 'yaml', 'yml', 'json']

/** The parts of a configuration that may have a file of their own. */
const parts = ['cascade', 'languages', 'module', 'params', 'permalinks']

/** Read the configuration that Hugo builds a site for production with, if a folder has one. */
export function hugoConfigIn(root: string): Data | undefined {
  if (/(?:^|[\\/])config[\\/][^\\/]+$/.test(root)) return
  const find = (...stems: string[]) =>
    firstIn(root, withExtensions(stems, extensions))
  // Many tools have a `config.toml`, and a page may have one as a resource.
  const hasLayout = ['content', 'archetypes', 'layouts'].some((name) =>
    isFolder(path.join(root, name))
  )
  const top = find('hugo', ...(hasLayout ? ['config'] : []))
  if (!top && !find('config/_default/hugo', 'config/_default/config')) return

  return ['config/_default', 'config/production']
    .flatMap((folder): Data[] => [
      readConfig(find(`${folder}/hugo`, `${folder}/config`)),
      ...parts.flatMap((name) => {
        const file = find(`${folder}/${name}`)
        return file ? {[name]: readConfig(file)} : []
      })
    ])
    .reduce(merge, readConfig(top))
}

function merge(under: Data, over: Data): Data {
  const merged = {...under}

  for (const [key, value] of Object.entries(over)) {
    const same = Object.keys(under).find(
      (each) => each.toLowerCase() === key.toLowerCase()
    )
    const old = fieldOf(under, key)
    merged[same ?? key] =
      isRecord(old) && isRecord(value) ? merge(old, value) : value
  }

  return merged
}
