import {anyOf} from '@unified-topic/core'

/** A line that speaks to an editor, a version control system or a tool of any language. */
export const directive = anyOf('^\\s*', [
  '[a-z][\\w-]*[-:] ?(?:disable|enable|ignore|off|skip|words)(?![a-z]| (?:the|an?|all|this|it) )|nolint|nosec\\b|lint:',
  '#?(?:end)?region\\b(?! [a-z]+ )|-\\*-|.*-\\*-\\s*$|(?:en)?coding[:=]|(?:vim?|ex|emacs): |SPDX-[\\w-]+:',
  '\\$\\w+(?::.*)?\\$\\s*$|\\$Id\\b|(?:from: )?@\\(#\\)|(?:TODO|FIXME|XXX|HACK)\\b(?![- ](?:list|app|item))|(?:NOTE|NB):',
  '\\W*(?:please )?do not (?:edit|modify)\\b'
])

/** A paragraph that says which tool made its file. */
export const generated =
  /^\W*(?:(?:this )?(?:file|code|source|header)(?: \w+){0,2} )?(?:auto(?:matically)?[- ]?)?generated (?:by|from|with|file|code)\b|\b(?:generated|built)\b.*\b(?:do not|don.t) (?:edit|modify)|\bdo not edit\b.*\b(?:generated|built)\b/i

/** The opening of a comment that speaks of its whole file. */
export const aboutFile =
  /^\s*(?:this (?:file|module|script|program|header|library|package) (?!is (?:not|only|auto)|was|has|must|should)|[\w/-]+\.\w{1,5} ?(?::|--?) \w)/i

/** A line that says how a script is called; the lines after it that are indented or in lower case go on with that. */
export const usage =
  /^\s*(?:usage|synopsis|syntax|examples?|options|arguments)\s*(?::|$)/i

/** A line that is a rule, or only names its file, or a fact about it. */
export const label = anyOf('^\\s*', [
  '[\\w./+-]+\\.(?:[chm]|[a-z]{2,5})\\s*$(?<!\\.(?:com|org|net|io|js)\\s*)',
  '(?:file(?: ?name)?|name|script|date|created|version|revision|e-?mail|contact|last (?:modified|updated?)) ?:',
  '(?:created|written|contributed|modified) (?:by|on) '
])

/** A line that begins a notice of copyright, licence or authorship. */
export const licenceStart = anyOf('^\\W*', [
  '(?:portions )?copyright(?: ?\\(c\\)| ?©|:| \\d| by| the| contributors|.{0,80}(?:\\d{4}|inc\\.|rights reserved|affiliates|authors))|c\\) ?(?:\\d{4}|\\w+ \\w+)|(?<=© ?)\\w|all rights reserved',
  '(?:the )?(?:mit|isc|bsd|apache|gnu|mozilla)\\b.{0,30}licen[cs]e|licen[cs]e:|(?<=@)(?:license|copyright)\\b',
  '(?:dual[- ])?licen[cs]ed (?:under|to)|(?:released|distributed) under|for the full copyright',
  '.{0,60} is free software[;:]|(?:original )?(?:authors?|maintainers?|written by):',
  'part of .{0,80}(?:under the|licen[cs]e)|unless required by|SPDX-[\\w-]+:',
  'permission (?:is hereby|to use)|redistribution and use|use of this source',
  'this (?:source code|source code form|source file|file|program|library|software|code) (?:is|was|may be) (?:free software|licen[cs]ed|subject to|(?:a )?part of|distributed|released)'
])

/** A line of a notice that can follow a description with no blank line between. */
export const noticeLine =
  /^\W*(?:copyright\b(?! notice| holder)|c\) |authors?:|written by|licen[cs]e:|licen[cs]ed under|SPDX-|this (?:file|program|library) is)/i

/** Words that show a paragraph in the comment of a licence notice to belong to it. */
export const licenceWords = anyOf('', [
  'licen[cs]|copyright|copying|warrant|liab(?:le|ility)|redistribut|permission|endorse|contributors|\\bauthors\\b',
  '^\\s*(?:please contact|see .{0,80} for (?:documentation|details|more))',
  '(?:latest|newest|current|most recent) (?:version|copy|release)|can be (?:found|obtained|downloaded) (?:at|from)',
  'rights reserved|^\\s*(?:see )?<?https?://\\S+\\s*$|th(?:e|is) software|^\\s*part of |open.source project|@[\\w-]+\\.\\w+'
])

/** Words that show a comment of its own to go on with the licence notice before it. */
export const legalWords = anyOf('', [
  'warrant(?:y|ies)|liab(?:le|ility)|redistribut|public licen[cs]e|copyright (?:notice|holder)|special exception',
  '(?:under|of|with|see|read) the (?:\\w+ )?(?:terms|licen[cs]e|copying)|licen[cs]es/|(?:licen[cs]e|copying) file'
])

/** A block tag whose text is the description. */
export const descriptionTag =
  /^\s*[@\\](?:(?:summary|brief|description|desc|classdesc|fileoverview|overview|file)\b[ \t]*(?:[\w./-]+\.\w{1,4}[ \t]*$)?|module[ \t]+(?=\S+ \S+ \S))/i

/** A block tag that ends with its line, so that prose after it is the description. */
export const flagTag = anyOf('^\\s*[@\\\\]', [
  '(?:module|packageDocumentation|package|namespace|class|name|function|ingroup|group|category|since|version|author|date)\\b',
  '(?:experimental|alpha|beta|public|protected|private|internal|sealed|readonly|abstract|static|async|constructor|preserve|api \\w+)\\s*$'
])

/** A block tag, which ends the description. */
export const blockTag =
  /^\s*(?:@[a-z]+(?![\w/])|@[a-z]+-[a-z-]+\b(?!\/)|\\(?:param|returns?|defgroup|addtogroup)\b)/i

/** A block tag in the middle of a line, as one-line comments have them. */
export const inlineBlockTag =
  / @(?:param|returns?|throws|type|see|since|deprecated|example|default|private|internal)\b/

/** The lines of code that may come before the comment that describes a file. */
export const preamble = anyOf(
  '^(?![ \\t]*$)',
  [
    '[ \\t})\\]#]|<\\?php|[\'"]use |[\\w.]+ ?=|export \\w+=|\\. |@file:',
    '(?:import|from|package|using|use|require|require_relative|declare|namespace|extern|set|shopt|source|mod)\\b',
    '(?:const|let|var) .*\\brequire\\(|Object\\.defineProperty\\(exports'
  ],
  '.*'
)

/** The start of a declaration, in any of the languages. */
export const declaration =
  /^\r?\n[ \t]*(?:(?:export|module\.exports|pub|public|final|abstract|async|function|func|fun|fn|def|class|type|typedef|interface|struct|enum|trait|object)\b|[\w:.-]+ ?\(\)\s*\{|(?!return|else|new|await)\w[\w ]*[\s*]+\w+\()/

/** A line of code that has been turned into a comment. */
export const disabledCode =
  /^\s*(?:[\w.$[\]]+ ?(?:[+-]?= |\().*[;{)]|(?:import|export|const|let|var|use|using|return|if|for) .*[;{'"]|#\s*(?:include|define|if)\b.*|set [-+]\w+)\s*$/
