import {isRecord} from '@unified-topic/core'
import type {Provenance} from '@unified-topic/describe'

/** What stood around a description when it was added, and what it took the place of; a plain line needs none. */
export type Undo = [before: string, after: string, replaced: string]

/** What is kept of one description that we wrote. */
export interface Written extends Provenance {
  /** The hashes of the description, and of the prose that it was made from. */
  description: string
  prose: string
  undo?: Undo | undefined
}

/** A line of the record; a page has two while its description is replaced, or after a merge. */
export interface Line extends Written {
  path: string
}

const format = 'unified-topic-written'
const version = 2

/** The lines around the pages in either version, and Git's marks of a conflict. */
const frame =
  /^\s*(?:[{}\]]?,?|null|"format": "unified-topic-written",|"version": [12],|"pages": [[{]|[<=>|]{7}.*)\s*$/

/** Write the record. Every page's line ends in a comma, so both sides of a conflict together are still JSON. */
export function stringifyRecord(lines: Line[]): string {
  const pages = lines
    .toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)))
    .map(({path, ...rest}) => `    ${JSON.stringify({path, ...rest})},\n`)
  return `{\n  "format": "${format}",\n  "version": ${version},\n  "pages": [\n${[...new Set(pages)].join('')}    null\n  ]\n}\n`
}

/** Read a record of any version; one that is damaged or newer is refused. */
export function parseRecord(text: string): Line[] {
  let json: unknown

  try {
    json = JSON.parse(text)
  } catch (error) {
    if (!text.includes(`"${format}"`) || !/^\}\s*$/m.test(text)) throw error
    return mergedLinesIn(text).map(checked)
  }

  if (!isRecord(json) || json.format !== format)
    throw new Error(`it is not in the format \`${format}\``)
  if (Number(json.version) > version)
    throw new Error(
      `its version, ${Number(json.version)}, needs a newer unified-topic`
    )
  if (json.version === 1 && isRecord(json.pages))
    return linesOfVersion1(json.pages).map(checked)
  if (json.version === version && Array.isArray(json.pages))
    return json.pages.filter((each) => each !== null).map(checked)
  throw new Error('its `version` or `pages` is wrong')
}

/** Version 1 had an object with the paths as its keys. */
function linesOfVersion1(pages: object): unknown[] {
  return Object.entries(pages).map(([path, each]): unknown => ({...each, path}))
}

/** A merge of version 1, or of one version with the other, is no JSON, though each of its lines is. */
function mergedLinesIn(text: string): unknown[] {
  return text
    .split(/\r?\n/)
    .filter((line) => !frame.test(line))
    .map((line) => line.trim().replace(/,$/, ''))
    .flatMap((line): unknown =>
      line.startsWith('{')
        ? JSON.parse(line)
        : linesOfVersion1(JSON.parse(`{${line}}`) as object)
    )
}

function checked(value: unknown): Line {
  const fields = isRecord(value) ? value : {}
  const {confidence, description, origin, path, prose} = fields
  const undo: unknown = fields.undo ?? ['', '', '']
  const isWhole =
    typeof confidence === 'number' &&
    Array.isArray(undo) &&
    undo.length === 3 &&
    [description, origin, path, prose, ...(undo as unknown[])].every(
      (each) => typeof each === 'string'
    )
  if (isWhole) return value as Line
  throw new Error(`its line for \`${String(path)}\` is damaged`)
}
