import type {Root} from 'mdast'
import type {Position} from 'unist'
import type {Problem} from './page-checks.js'
import type {Linted} from './page.js'

const directive =
  /^(?:<!--|\/\*)\s*(?:lint (?:disable|ignore)|eslint-disable(?:-next-line)?)(?![\w-])(.*?)(?: -- .*)?(?:-->|\*\/)/s

/** Find where to report a problem: no comment can stand before front matter, so one about the whole page moves behind a comment that turns its rule off. */
export function placeOf(
  {position}: Problem,
  id: string,
  page: Linted,
  {children}: Root
): Position {
  if (position !== page.start && !page.lead?.isOwn) return position

  const index = children.findIndex((node) => {
    const names =
      'value' in node && node.type !== 'code'
        ? directive.exec(node.value)?.[1]
        : undefined
    return (
      names !== undefined &&
      (names.trim() === '' || names.split(/[\s,/]+/).includes(id))
    )
  })
  const comment = children[index]
  if (!comment?.position) return position

  const next = children[index + 1]?.position
  const isForNext = /lint ignore|next-line/.test(
    (comment as {value: string}).value
  )
  return isForNext && next
    ? next
    : {start: comment.position.end, end: comment.position.end}
}
