import {getColumns, getRows, Prompt, wrapTextWithPrefix} from '@clack/core'
import {
  S_BAR,
  S_RADIO_ACTIVE,
  S_RADIO_INACTIVE,
  S_STEP_ACTIVE
} from '@clack/prompts'
import {printable} from '../terminal.js'

/** What is on the screen for one page. */
export interface Screen {
  title: string
  path: string
  opening: string
  candidates: Array<{text: string; hint: string}>
  /** What each key does. */
  keys: Record<string, string>
}

const longestOpening = 6

/** Show a page until a key is pressed, and give that with the index of the marked candidate; Enter is `'take'`. */
export async function choose(
  screen: Screen
): Promise<{key: string; index: number}> {
  const {length} = screen.candidates
  let [key, index] = ['take', 0]

  const prompt: Prompt<string> = new Prompt<string>(
    {
      render: () =>
        /submit|cancel/.test(prompt.state)
          ? frameOf(screen, index, process.stdout)[0]!
          : frameOf(screen, index, process.stdout).join('\n')
    },
    false
  )

  prompt.on('cursor', (way) => {
    const step = way === 'down' ? 1 : way === 'up' ? length - 1 : 0
    index = (index + step) % length || 0
  })
  prompt.on('key', (pressed = '') => {
    const isNumber = /^[1-9]$/.test(pressed) && Number(pressed) <= length
    if (isNumber) index = Number(pressed) - 1
    else if (Object.hasOwn(screen.keys, pressed)) key = pressed
    else return
    prompt.state = 'submit'
  })

  await prompt.prompt()
  return {key: prompt.state === 'cancel' ? 'q' : key, index}
}

/** Lay a page out in the rows of a terminal; only the marked candidate is shown whole, and the opening gets what is left. */
export function frameOf(
  {candidates, keys, opening, path, title}: Screen,
  index: number,
  output: NodeJS.WriteStream
): string[] {
  const linesOf = (text: string, most: number, prefix = `${S_BAR}  `) => {
    const lines = wrapTextWithPrefix(
      output,
      printable(text).slice(0, (most + 1) * getColumns(output)),
      `${S_BAR}   `
    )
      .split('\n')
      .map((line) => line.slice(4))
    return lines
      .slice(0, Math.max(0, most))
      .map(
        (line, at) =>
          prefix + line + (at === most - 1 && lines.length > most ? '…' : '')
      )
  }
  const help = [
    ...(candidates.length > 0 ? ['↑↓ choose', 'Enter take'] : []),
    ...Object.entries(keys).map((each) => each.join(' '))
  ]
  const head = [...linesOf(title, 1, `${S_STEP_ACTIVE}  `), ...linesOf(path, 1)]
  const foot = [
    S_BAR,
    ...candidates.flatMap(({hint, text}, at) =>
      linesOf(
        `${at === index ? S_RADIO_ACTIVE : S_RADIO_INACTIVE} ${at + 1} (${hint}) ${text}`,
        at === index ? 5 : candidates.length > 4 ? 1 : 2
      )
    ),
    // A key stays on one line with what it does.
    ...linesOf(help.map((each) => each.replaceAll(' ', '\u00A0')).join(', '), 2)
  ]
  const room = Math.min(
    longestOpening,
    getRows(output) - head.length - foot.length - 2
  )
  return [...head, S_BAR, ...linesOf(opening, room), ...foot]
}
