import fs from 'node:fs'
import path from 'node:path'
import {findFrontMatter} from '@unified-topic/core/page'

const include =
  /<!--\s*@include:\s*([^#{]*?)(#[\w-]+)?(?:\{(\d*),(\d*)\})?\s*-->/g

const maxDepth = 5

/** Put in the files that a page of VitePress includes; at one that cannot be followed, the text ends. */
export function withIncludes(
  source: string,
  file: string,
  root: string,
  depth = 0
): {text: string; isWhole: boolean} {
  let text = ''
  let copied = 0

  for (const {
    0: comment,
    1: name,
    2: region,
    3: first,
    4: last,
    index
  } of source.matchAll(include)) {
    const target = name!.startsWith('@')
      ? path.join(root, name!.slice(1))
      : path.join(path.dirname(file), name!)
    text += source.slice(copied, index)
    copied = index + comment.length
    if (
      region ||
      depth === maxDepth ||
      !fs.statSync(target, {throwIfNoEntry: false})?.isFile()
    )
      return {text, isWhole: false}

    const whole = fs.readFileSync(target, 'utf8')
    const part =
      first === undefined
        ? whole.slice(findFrontMatter(whole)?.end)
        : whole
            .split('\n')
            .slice(Number(first || 1) - 1, last ? Number(last) : undefined)
            .join('\n')
    const inner = withIncludes(part, target, root, depth + 1)
    text += inner.text
    if (!inner.isWhole) return {text, isWhole: false}
  }

  return {text: text + source.slice(copied), isWhole: true}
}
