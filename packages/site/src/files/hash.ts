import {createHash} from 'node:crypto'

/** Get a short hash, by which a text that we wrote is known again. */
export function hashOf(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16)
}
