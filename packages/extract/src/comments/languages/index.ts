import type {Language} from '../language.js'
import {c} from './c.js'
import {csharp} from './csharp.js'
import {go} from './go.js'
import {java} from './java.js'
import {javascript} from './javascript.js'
import {kotlin} from './kotlin.js'
import {php} from './php.js'
import {python} from './python.js'
import {ruby} from './ruby.js'
import {rust} from './rust.js'
import {shell} from './shell.js'
import {swift} from './swift.js'

const all = [
  c,
  csharp,
  go,
  java,
  javascript,
  kotlin,
  php,
  python,
  ruby,
  rust,
  shell,
  swift
]

/** Programming languages by the extensions of their files. */
export const languages: ReadonlyMap<string, Language> = new Map(
  all.flatMap((language) =>
    language.extensions.split(' ').map((name) => [name, language] as const)
  )
)

/** Find the language of a script by its first line; one that is not known has a shell's comments, as that line itself does. */
export function languageOfScript(text: string): Language | undefined {
  const line = /^#! ?\/.{0,200}/.exec(text)?.[0]
  return line === undefined
    ? undefined
    : (all.find(({interpreter}) => interpreter?.test(line)) ?? shell)
}

/** Guess the language of a text that holds comments but has no file name. */
export function guessLanguage(
  text: string,
  signifiers: readonly string[]
): Language {
  const head = text.slice(0, 1000)
  return (
    languageOfScript(head) ??
    all.find(({sign}) => sign?.test(head)) ?? {...javascript, signifiers}
  )
}
