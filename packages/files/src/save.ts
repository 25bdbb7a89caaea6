import fs from 'node:fs'
import writeFileAtomic from 'write-file-atomic'

/** Refuse a file that cannot be replaced as its owner would wish. */
export function checkReplaceable(file: string): void {
  const stats = fs.statSync(file, {throwIfNoEntry: false})
  if (!stats) return
  // Replacing a file needs only its folder to be writable.
  if (!(stats.mode & 0o200)) throw new Error('Cannot change a read-only file')
  fs.accessSync(file, fs.constants.W_OK)
  if (stats.nlink > 1)
    throw new Error(
      'Cannot replace a file that has another hard link, which would keep the old text'
    )
}

/** Replace a file in one step, keeping its mode and owner, and a symbolic link to it. */
export function save(file: string, content: Buffer | string): void {
  checkReplaceable(file)
  writeFileAtomic.sync(file, content)
}
