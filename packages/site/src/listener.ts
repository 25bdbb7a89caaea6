/** Whoever is told how a run over many files goes. */
export interface Listener {
  note(message: string): void
  /** One file has failed, and the others go on. */
  failOn(file: string, error: unknown): void
  /** Called before each file, and awaited. */
  pause(label: string, done: number, total: number): Promise<void> | void
}
