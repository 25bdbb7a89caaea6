import {messageOf} from '@unified-topic/common'
import writeFileAtomic from 'write-file-atomic'

const systemErrors: Record<string, string> = {
  EACCES: 'Permission denied',
  EISDIR: 'This is a folder',
  ENOENT: 'No such file or folder',
  ENOSPC: 'No space left on the device',
  ENOTDIR: 'No such file or folder'
}

/** Say what went wrong with a file. */
export function fileProblem(file: string, error: unknown): string {
  const {code = ''} = error as NodeJS.ErrnoException
  return `${file === '-' ? 'standard input' : file}: ${systemErrors[code] ?? messageOf(error)}`
}

/** Replace a file in one step, keeping its mode and owner, and a link to it. */
export function save(file: string, content: Buffer | string): Promise<void> {
  return writeFileAtomic(file, content)
}
