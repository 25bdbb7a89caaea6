import type {} from 'vfile'

// Only the plugins' entry points bring this in, since a project may declare `matter` in its own way.
declare module 'vfile' {
  // The fields are typed as rehype-meta types them, so that the two merge.
  interface DataMapMatter {
    description?: string | null | undefined
    /** With `false`, the plugins leave the page alone. */
    topic?: unknown
  }

  interface DataMap {
    matter: DataMapMatter
  }
}
