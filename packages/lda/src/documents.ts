import {anObject, aString, ofType} from '@unified-topic/core'

/** What tells a document from the others. */
export type Id = number | string

/** A document to find topics in. */
export interface Document {
  id: Id
  /** Plain text, or ready tokens. */
  text: string | readonly string[]
  /** A line about it, which is only kept and given back. */
  description?: string | undefined
}

export const aText = ofType(
  'a string or an array of strings',
  (value) =>
    typeof value === 'string' ||
    (Array.isArray(value) && value.every((word) => typeof word === 'string'))
)

const anId = ofType(
  'a string or a number',
  (value) => typeof value === 'string' || Number.isFinite(value)
)

/** Check documents, and copy the fields that a model keeps. */
export function checkDocuments(documents: readonly Document[]): Document[] {
  ofType('an array of `{id, text}`', Array.isArray)(documents, 'documents')
  if (documents.length === 0)
    throw new RangeError('Unexpected empty `documents`, expected at least one')
  const seen = new Set<Id>()

  return Array.from(documents, (document, index) => {
    const name = `documents[${index}]`
    anObject(document, name)
    const {description, id, text} = document
    anId(id, `${name}.id`)
    aText(text, `${name}.text`)
    aString(description ?? '', `${name}.description`)

    if (seen.has(id))
      throw new RangeError(`Unexpected duplicate id \`${id}\` for \`${name}\``)
    seen.add(id)
    return description ? {id, text, description} : {id, text}
  })
}
