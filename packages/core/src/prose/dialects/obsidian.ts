import {line, type Dialect} from './engine/dialect.js'
import {valueOf} from './engine/expressions.js'

const field = String.raw`[\p{L}\d_][\p{L}\d_ -]{0,40}::`

/** The comments, highlights, links and tags of Obsidian, with the fields of Dataview. */
export const obsidian: Dialect = {
  signs: String.raw`\[\[|%%|==|:: |::$| \^\w|^#\S|= this\.`,
  comments: [{opens: /(?<!\d)%%/g, closes: /%%/g, mayStayOpen: true}],
  lines: [
    {pattern: new RegExp(`^[ \\t]*${field}(?: .*)?$`, 'gmu'), role: 'code'},
    {
      pattern: line(String.raw`(?:#[^\s#]{2,50} +){1,30}#[^\s#]{2,50}`),
      role: 'navigation'
    }
  ],
  inline: [
    {pattern: /!\[\[[^\][\n]{1,300}\]\]/dg, mark: 'image', markdown: true},
    {pattern: /^\s*\[\[_?toc_?\]\]/dgi},
    {
      pattern:
        /\[\[(?:[^\][|\n]{1,300}\||#)?(?<text>[^\][\n,#]{1,300})(?:#[^\][|\n]{1,200})?\]\]/dg,
      mark: 'link',
      markdown: true
    },
    {
      pattern: new RegExp(
        String.raw`[[(]${field} (?<text>[^\][()]{1,200})[\])]`,
        'dgu'
      )
    },
    {
      pattern: /(?<![=\w])==(?<text>[^\s=](?:[^=]{0,500}[^\s=])?)==(?![=\w])/dg,
      markdown: true
    },
    {pattern: / \^[a-z\d][a-z\d-]{3,40}$/dgi, markdown: true},
    {
      pattern: /= (?=this\.)/dg,
      code(content, _, context) {
        const words = valueOf(content, context)
        return words === undefined ? {mark: 'hole'} : {words}
      }
    }
  ]
}
