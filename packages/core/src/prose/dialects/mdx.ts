import {form, type Dialect} from './engine/dialect.js'
import {shownArgument, valueOf} from './engine/expressions.js'
import {unfinished, wordless} from './engine/tags.js'

/** Balanced braces, three deep. */
const braces = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}`

const bindings = String.raw`(?:[\w$]+\s*,\s*)?(?:\{|\*\s+as\s|[\w$]+\s+from\s+["'])`

const statements = [
  String.raw`import\s+["']`,
  String.raw`import\s+(?:type\s+)?${bindings}`,
  String.raw`export\s+default\s+(?:function|class|async|[({A-Z])`,
  String.raw`export\s+(?:const|let|var)\s+[\w$[{][^=\n]{0,80}=`,
  String.raw`export\s+(?:async\s+)?function\b[^(\n]{0,80}\(`,
  String.raw`export\s+(?:class\s+[A-Z]|\{|\*\s+(?:from|as)\s)`
]

/** JSX that is no HTML arrives as text: `<A b={c}>` and `<A.B>`. */
const tagWithExpressions = String.raw`<[A-Za-z][\w.]{0,60}\s[^<>{]{0,500}(?:${braces}[^<>{]{0,500}){1,30}>`
const memberTag = String.raw`<\/?[A-Z]\w{0,40}\.[\w.]{1,40}(?:\s[^<>]{0,500})?\/?>`

const emptyComponent = String.raw`<(?<name>[A-Z][\w.]{0,60})(?:\s[^<>{]{0,500}(?:${braces}[^<>{]{0,500}){0,30})?\/>`

/** What the names of components that set text apart end with. */
const callouts = [
  'Admonition|Alert|Aside|Banner|Callout|Card|Details|Accordion|Expandable|Collapsible|DeepDive|Spoiler|Tooltip',
  'Caution|Danger|Warn(?:ing)?|Pitfall|Gotcha|Caveat|Attention|Important|HeadsUp|Careful|Disclaimer|Error',
  'Hint|Info|Note|Notice|Tip|Remark|Reminder|Trivia|SeeAlso|ReadMore|Recap|YouWillLearn|Prerequisites?',
  'Experimental|Deprecat(?:ed|ion)|Obsolete|Legacy|Outdated|Unstable|Canary|Alpha|Beta|Wip|WIP|Draft|ComingSoon|Sponsors?|Promo'
]

/** The modules, JSX and expressions of MDX. */
export const mdx: Dialect = {
  stage: 'leftover',
  signs: String.raw`\{|<[/A-Z]|^[ \t]*(?:im|ex)port\s`,
  marker: /^\{\/\*(.*)\*\/\}$/,
  regions: [
    {
      opens: new RegExp(`^(?:${statements.join('|')})`),
      role: 'code',
      closes: whenBalanced,
      reveals: 'mdx'
    },
    unfinished(/^\{\/\*/, /\*\/\s*\}|\/\}$/),
    unfinished(/^<[A-Z][\w.]*\s+[\w-]+=[{"]/, /(?<!=)>$|\/>|\}>/)
  ],
  inline: [
    // Markdown may have taken a comment's stars for emphasis.
    {pattern: /\{\/\*[^{]{0,2000}?\*\/\s*\}|\{\/[^{}]{1,500}\/\}/dg},
    {
      pattern: form(emptyComponent),
      words: ({0: tag, groups}) =>
        wordless.test(groups!.name!) || /Badge$/.test(groups!.name!)
          ? ''
          : shownArgument(tag),
      when: ([tag], _, {text}) => tag !== text.trim(),
      mayBeWidget: true
    },
    {pattern: form(tagWithExpressions, memberTag, emptyComponent)},
    {
      pattern: form(braces),
      when: ([match], {syntax}, {text}) =>
        syntax === 'mdx' ||
        /^\{(?:props|frontmatter)\./i.test(match) ||
        (match === text.trim() && !match.startsWith('{@')),
      words: ([match], context) => valueOf(match.slice(1, -1), context)
    }
  ],
  components: {
    aside: String.raw`\w*(?:${callouts.join('|')})(?:Box|Block|Banner|Badge|Label|Message)?`,
    hidden:
      'Badge|Code(?:Block|Group)?|FileTree|Head|Mermaid|Preview|Sandpack|Playground|Comment|Npm\\w*|Npx|Terminal\\w*|Console\\w*|Snippet|Command|PackageManager\\w*|CodeSnippet|SyntaxHighlighter',
    lead: 'Intro(?:duction)?|Lead|Lede|Abstract|Tagline|Excerpt|Description'
  }
}

function whenBalanced(): (text: string) => boolean {
  let depth = 0

  return (text) => {
    const code = text.replaceAll(/(["'])(?:(?!\1).){0,200}\1/g, '')
    for (const [sign] of code.matchAll(/[{[(}\])]/g))
      depth += '{[('.includes(sign) ? 1 : -1
    return depth <= 0
  }
}
