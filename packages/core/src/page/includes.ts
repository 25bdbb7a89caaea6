/** A line that puts another file, or the docs of some code, in its place. */
const include = new RegExp(
  [
    String.raw`\{[{%][-<%\s]*(?:include|render|embed|readfile|partial|insert)`,
    String.raw`-+8<-+|\{!.+!\}|<!--\s*@?include|\[!include|:include\b|<<< |!\[\[[^\].]+\]\]`,
    String.raw`^[\x60:]{3,}\{(?:include|eval-rst|automodule|toctree)|^::: ?\w[.\w-]*$(?![^]*^:::\s*$)`,
    String.raw`^import \w+.* from ['"].*\.mdx?['"]`
  ].join('|'),
  'im'
)

/** Tell whether some of a page's text comes from elsewhere, so that its source does not show what it says. */
export function includesAnother(source: string): boolean {
  return include.test(source.slice(0, 20_000))
}
