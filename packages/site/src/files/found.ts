/** A file that the arguments lead to. */
export interface Found {
  /** Its path, or `-`. */
  path: string
  /** The folder that it was found in, unless it was named outright. */
  base?: string | undefined
  /** Whether that folder is a built site, in which no generator's rules hold. */
  isBuilt?: boolean
}
