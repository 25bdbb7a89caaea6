import fs from 'node:fs'
import path from 'node:path'
import {groupBy} from '@unified-topic/core'
import {ancestorsOf, filesIn, isRepository, type Found} from '../files/index.js'
import type {Sites} from './sites.js'

/** The ways to pull one file into another; the first group of each holds the names. */
const directives = [
  // Snippets of MkDocs: between two lines of scissors, on one line, or in its configuration.
  /^[ \t]*-+8<-+[ \t]*\r?\n([^]*?)^[ \t]*-+8<-+[ \t]*$/gm,
  /-8<-+[ \t]+(.+)/g,
  /auto_append:((?:\s*(?:-.+|\[.+))+)/g,
  // VitePress.
  /(?:@include:|^[ \t]*<<<)(.+)/gm,
  // Hugo's functions, and shortcodes that do not only link.
  /\b[rR]eadFile\b(.+)/g,
  /\{\{[<%](?!\s*(?:rel)?ref\b)((?:(?!\b(?:href|link|url|(?:rel)?ref)\b)[^{}]){1,300})/g,
  // Liquid, Nunjucks, Jinja, Markdoc and mdBook.
  /\{[{%]-?\s*#?(?:include|render|partial)[\w-]*([^{}]{1,300})/g,
  // markdown-include, MyST and reStructuredText.
  /\{!([^{}]{1,300})\}/g,
  /(?:\{(?:literal)?include\}|\.\. (?:md)?include::)(.+)/g,
  // MDX and components.
  /^\s*import\s[^'"]{0,200}(["'].+)/gm,
  // docsify.
  /\]\(([^()\n]+?)\s+["']:include/g
]

/** Shortcodes and embeds that name a page, with no extension. */
const bareNames =
  /\{\{[<%]\s*[\w-]*(?:include|import|insert|excerpt)[\w-]*\s+(?:\w+=)?"([^"\n.]+)"|!\[\[([^\][|#\n.]+)[\]|#]/g

const fileName =
  /"([^"\n]+?\.\w*m(?:d\w*|arkdown))(?=["#:{])|([^\s"'`=(,[]+\.\w*m(?:d\w*|arkdown))\b/gi

const mayInclude =
  /\.(?:\w*md\w*|markdown|html?|liquid|njk|jinja2?|rst|vue|astro|[jt]sx)$|mkdocs\.ya?ml$/i

/** Find which of some files another file includes, by their absolute paths. */
export function includedAmong(files: Found[], sites: Sites): Set<string> {
  const found = files.filter(({base}) => base)
  const byName = groupBy(
    found.map((each) => path.resolve(each.path)),
    (file) => path.basename(file)
  )
  const roots = new Set(
    found.map(({base, path: file}) => sites.of(file)?.root ?? rootOf(base!))
  )
  const included = new Set<string>()

  for (const root of roots) {
    // A folder that cannot be read holds no page that could be built.
    for (const file of filesIn(root, () => undefined).filter((each) =>
      mayInclude.test(each)
    )) {
      const bases = [
        path.dirname(file),
        root,
        ...(sites.of(file)?.sources ?? [])
      ]

      for (const name of namesIn(textIfReadable(file))) {
        const exact = bases
          .map((base) => path.join(base, name))
          .filter((each) => fs.existsSync(each))
        // Settings can add folders to look in, so a name that leads nowhere matches by its end.
        const ending = path.sep + path.normalize(name).replace(/^[./\\]+/, '')
        const targets =
          exact.length > 0
            ? exact
            : byName
                .get(path.basename(name))
                ?.filter((each) => each.endsWith(ending))
        for (const target of targets ?? [])
          if (target !== file) included.add(target)
      }
    }
  }

  return included
}

/** A page that cannot be read gets its message when its turn comes. */
function textIfReadable(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}

function rootOf(base: string): string {
  return (
    ancestorsOf(path.resolve(base)).find(isRepository) ?? path.resolve(base)
  )
}

function* namesIn(text: string): Generator<string> {
  for (const directive of directives) {
    for (const [, names] of text.matchAll(directive)) {
      for (const [, quoted, bare] of names!.slice(0, 5000).matchAll(fileName))
        yield (quoted ?? bare!).replace(/^@(?:site)?\//, '')
    }
  }

  for (const [, shortcode, embed] of text.matchAll(bareNames))
    yield `${shortcode ?? embed!}.md`
}
