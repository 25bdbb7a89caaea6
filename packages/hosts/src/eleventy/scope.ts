/** What Eleventy knows of a template. */
export interface PageInfo {
  url?: string | false
  inputPath?: string
  rawInput?: unknown
}

/** The data of a page. */
export type Data = Record<string, unknown> & {page?: PageInfo}

/** How each template engine shows a filter the data of its page. */
export interface Scope {
  ctx?: Data
  context?: {environments?: Data}
  page?: PageInfo
}

/** Get the data of the page that is being rendered. */
export function dataIn(scope: Scope | undefined): Data | undefined {
  return scope?.ctx ?? scope?.context?.environments
}

/** Get the data that goes with some content: on a list of posts, the list's own says nothing about them. */
export function matterOf(
  content: unknown,
  scope: Scope | undefined
): Data | undefined {
  const data = dataIn(scope)

  return String(data?.content) === textOf(content) ? data : undefined
}

/** Get the text of a filter's input; Nunjucks wraps a string that is marked safe. */
export function textOf(content: unknown): string {
  return String((content as string | undefined) ?? '')
}
