// `fandl` stands alone and links to this file, so it imports only from Node.
import fs from 'node:fs'
import path from 'node:path'
import {setImmediate, setTimeout as sleep} from 'node:timers/promises'

const signals = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const

/** A file that stands only while its process writes: the new text of another, or a lock. */
const scratchName = /^\.topic-(\d+)-\w+\.(?:lock|tmp)$/

/** After this many milliseconds such a file is a leftover, even if a process has its number again. */
const longestLife = 60_000

/** Signals are held for this many milliseconds after the last write. */
const holdTime = 100

const causes: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows',
  EISDIR: 'it is a folder',
  ENOENT: 'its folder does not exist',
  ENOSPC: 'no space is left on the disk',
  EROFS: 'the disk is read-only'
}

const swept = new Set<string>()
const locks = new Set<string>()
let release: NodeJS.Timeout | undefined

/** Refuse a file that cannot be replaced as its owner would wish. */
export function checkReplaceable(file: string): void {
  const stats = fs.statSync(file, {throwIfNoEntry: false})
  if (!stats?.isFile()) return
  // Replacing a file needs only its folder to be writable.
  if (!(stats.mode & 0o200)) throw new Error('Cannot change a read-only file')
  fs.accessSync(file, fs.constants.W_OK)
  if (stats.nlink > 1)
    throw new Error(
      'Cannot replace a file that has another hard link, which would keep the old text'
    )
}

/** Write all of a file or none of it, keeping its mode and owner, and a symbolic link to it; with a `mode`, any file is replaced. One that a build can make again need not wait for the disk. */
export async function save(
  file: string,
  content: Buffer | string,
  {isBuilt, mode}: {isBuilt?: boolean; mode?: number} = {}
): Promise<void> {
  if (mode === undefined) checkReplaceable(file)
  const old = fs.statSync(file, {throwIfNoEntry: false})
  const target = old ? fs.realpathSync(file) : path.resolve(file)
  const folder = path.dirname(target)
  const temporary = scratchIn(folder, 'tmp')
  holdSignals()

  try {
    if (!swept.has(folder)) sweep(folder)
    const handle = fs.openSync(temporary, 'wx', mode ?? old?.mode)

    try {
      // Unlike `writeSync`, this goes on after a short write, and so meets the error.
      fs.writeFileSync(handle, content)
      if (old) keepOwner(handle, old)
      if (mode ?? old) fs.fchmodSync(handle, mode ?? old!.mode)
      if (!isBuilt) fs.fsyncSync(handle)
    } finally {
      fs.closeSync(handle)
    }

    fs.renameSync(temporary, target)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw failure(file, error)
  } finally {
    // A signal that came meanwhile ends the run here.
    await setImmediate()
  }
}

/** Do a job on a file while no other run does one in its folder. */
export async function withLock(
  file: string,
  job: () => Promise<void>
): Promise<void> {
  const folder = path.dirname(path.resolve(file))
  const own = scratchIn(folder, 'lock')
  const isRival = (other: string) => other !== own && other.endsWith('.lock')
  locks.add(own)

  try {
    for (;;) {
      holdSignals()
      fs.writeFileSync(own, '')
      if (!sweep(folder).some(isRival)) break
      fs.rmSync(own)
      await sleep(20 + 100 * Math.random())
    }
  } catch (error) {
    throw failure(file, error)
  }

  try {
    await job()
  } finally {
    locks.delete(own)
    fs.rmSync(own, {force: true})
  }
}

function scratchIn(folder: string, extension: 'lock' | 'tmp'): string {
  const id = Math.random().toString(36).slice(2)
  return path.join(folder, `.topic-${process.pid}-${id}.${extension}`)
}

/** Remove what killed runs have left in a folder, and list what running ones have there. */
function sweep(folder: string): string[] {
  const live: string[] = []
  swept.add(folder)

  for (const name of fs.readdirSync(folder)) {
    const owner = scratchName.exec(name)?.[1]
    if (!owner) continue
    const file = path.join(folder, name)
    const made = fs.statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? 0
    if (Date.now() - made < longestLife && isRunning(Number(owner)))
      live.push(file)
    else fs.rmSync(file, {force: true})
  }

  return live
}

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function keepOwner(handle: number, {gid, uid}: fs.Stats): void {
  try {
    fs.fchownSync(handle, uid, gid)
  } catch {
    // Only root may give a file away.
  }
}

/** With a listener, a signal waits for the event loop, and so never comes in the middle of a write. */
function holdSignals(): void {
  if (release) return void release.refresh()
  for (const signal of signals) process.prependListener(signal, endRun)

  // Signals are delivered between timers and immediates; removing a listener before that would lose one.
  release = setTimeout(() => {
    void setImmediate().then(() =>
      locks.size > 0 ? release?.refresh() : releaseSignals()
    )
  }, holdTime).unref()
}

function releaseSignals(): void {
  for (const signal of signals) process.off(signal, endRun)
  clearTimeout(release)
  release = undefined
}

/** A program that listens for the signal itself decides what follows. */
function endRun(signal: NodeJS.Signals): void {
  releaseSignals()
  for (const lock of locks) fs.rmSync(lock, {force: true})
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
}

function failure(file: string, error: unknown): Error {
  const {code = '', message} = error as NodeJS.ErrnoException
  return new Error(
    `Cannot write \`${path.relative('.', file)}\`, which stays as it was: ${causes[code] ?? message}`,
    {cause: error}
  )
}
