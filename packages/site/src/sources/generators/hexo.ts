import path from 'node:path'
import {readIfThere} from '../../files/index.js'
import {fieldIn, fieldOf, isYes, textOf} from '@unified-topic/core/page'
import {
  firstIn,
  isUnderscored,
  readConfig,
  type Generator
} from './generator.js'

/** Hexo makes pages of its `source` folder, but for what begins with an underscore. */
export const hexo: Generator = (root) => {
  if (!/"hexo"\s*:\s*\{/.test(readIfThere(path.join(root, 'package.json'))))
    return

  const config = readConfig(firstIn(root, ['_config.yml']))
  // hexo-blog-encrypt locks every post that has one of these tags.
  const locked = [fieldOf(config.encrypt, 'tags')]
    .flat()
    .flatMap((each) => fieldIn(each, ['name']) ?? [])

  return {
    name: 'Hexo',
    root,
    output: fieldIn(config, ['public_dir']) ?? 'public',
    sources: [path.resolve(root, fieldIn(config, ['source_dir']) ?? 'source')],
    isPage: (file) => !isUnderscored(file.replace(/^_(?:posts|drafts)\//, '')),
    fieldsOf: (_, own) =>
      [own.tags, own.tag].flat(2).some((tag) => locked.includes(textOf(tag)!))
        ? {...own, password: true}
        : own,
    publishesFuture: () => isYes(config.future),
    reads: (matter) =>
      matter.start === 0 && /^(?:fenced|headless)$/.test(matter.kind)
  }
}
