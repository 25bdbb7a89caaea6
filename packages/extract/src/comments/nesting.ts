/** Where a comment stands: at the top level of its file, among the members of a type, or in the body of a function. */
export type Level = 'body' | 'member' | 'top'

/** A wrapper holds a whole file, as a namespace or a function that is called at once does. */
const wrapper =
  /\b(?:namespace|module|extern|global)\b[^()]*$|(?:^|[\r\n])[;!(]+(?:function\b.*|\(\) ?=>)\s*$|^\)?\(.*\bfunction\b.*\s*$|^\s*define\(.*\s*$/
const type =
  /\b(?:class|record|object|impl)[ <]|\b(?:interface|struct|enum|trait|union|mod|extension|protocol)\b[^)]*$/
const callable = /\)|=>\s*$|\b(?:get|set|init|static|do|try|else)\s*$/

/** Follows the braces of a source text. */
export class Nesting {
  readonly #levels: Level[] = []

  get level(): Level {
    return this.#levels.at(-1) ?? 'top'
  }

  /** Go inside a brace, given the code since the last brace or comment. */
  open(code: string): void {
    const head = code.slice(
      Math.max(
        code.lastIndexOf(';') + 1,
        code.search(/\n\s*\n(?![^]*\n\s*\n)/),
        0
      )
    )
    const {level} = this

    if (level === 'top' && wrapper.test(head)) this.#levels.push('top')
    else
      this.#levels.push(
        level === 'body' || (callable.test(head) && !type.test(head))
          ? 'body'
          : 'member'
      )
  }

  close(): void {
    this.#levels.pop()
  }
}
