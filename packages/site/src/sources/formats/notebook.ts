import {isRecord, messageOf} from '@unified-topic/core'

/** Get the Markdown cells of a Jupyter notebook as one document. */
export function markdownIn(json: string): string {
  let notebook: unknown

  try {
    notebook = JSON.parse(json.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw new Error(`Cannot read the notebook: ${messageOf(error)}`, {
      cause: error
    })
  }

  const cells = isRecord(notebook) && notebook.cells
  if (!Array.isArray(cells))
    throw new Error(
      'Cannot read the notebook: it has no `cells`, as versions from 4 on do'
    )

  return cells
    .filter(isRecord)
    .filter((cell) => cell.cell_type === 'markdown')
    .map(({source}) => [source].flat().join(''))
    .join('\n\n')
}
