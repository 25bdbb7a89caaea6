import {getColumns, TextPrompt, wrapTextWithPrefix} from '@clack/core'
import {S_BAR, S_BAR_END, symbol} from '@clack/prompts'
import {printable} from '../terminal.js'

/** Let the owner edit a description, with a live count of its characters; Escape gives nothing. */
export async function editText(
  initialUserInput: string,
  {maxChars, minChars}: {maxChars: number; minChars: number}
): Promise<string | undefined> {
  const answer = await new TextPrompt({
    initialUserInput,
    validate: (value) =>
      value?.trim() ? undefined : 'Write something, or press Escape',
    render() {
      const {length} = this.userInput
      const verdict =
        length > maxChars
          ? ', too long'
          : length < minChars
            ? ', too short'
            : ''
      const isDone = this.state === 'submit' || this.state === 'cancel'

      return [
        S_BAR,
        `${symbol(this.state)}  Edit: ${length}/${maxChars} characters${verdict}`,
        wrapTextWithPrefix(
          process.stdout,
          isDone ? printable(this.userInput) : this.userInputWithCursor,
          `${S_BAR}  `
        ),
        ...(isDone
          ? []
          : [
              `${S_BAR_END}  ${this.error || 'Enter saves, Escape goes back, Ctrl+U clears'}`.slice(
                0,
                getColumns(process.stdout)
              )
            ])
      ].join('\n')
    }
  }).prompt()

  return typeof answer === 'string' ? answer : undefined
}
