import {
  doubleQuoted,
  hereDocument,
  singleQuoted,
  type Language
} from '../language.js'

/** Shell scripts, which have no doc comments but the one at their top. */
export const shell: Language = {
  extensions: 'sh bash zsh ksh',
  signifiers: ['#'],
  literals: [
    hereDocument,
    doubleQuoted,
    singleQuoted,
    String.raw`[^\s;#]#+`,
    String.raw`^(?:function )?[\w:.-]+ ?(?:\(\))?\s*\{[ \t]*$[^]{0,20000}?^\}`
  ],
  isDoc: () => false,
  indented: true,
  plain: true,
  directive: /^\s*(?:shellcheck |compdef |autoload$|SBATCH |PBS |chkconfig:)/,
  boilerplate: /BEGIN INIT INFO/,
  marks: [[/^(?:description|purpose|summary|desc) ?:\s*/gim, '']]
}
