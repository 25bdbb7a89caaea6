#!/usr/bin/env node
import {createRequire} from 'node:module'
import {optionsFrom, spellings} from './arguments.js'
import {messageOf} from './errors.js'
import {help} from './help.js'

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit())

try {
  const options = await optionsFrom(process.argv.slice(2))

  if (options === 'help') {
    console.log(help)
  } else if (options === 'version') {
    console.log(
      (createRequire(import.meta.url)('../package.json') as {version: string})
        .version
    )
  } else {
    const {formatAndLint} = await import('./format-and-lint.js')
    const {eslint, lintResults} = await formatAndLint(options)

    for (const result of lintResults) {
      result.filePath = printable(result.filePath)
      for (const each of result.messages) each.message = printable(each.message)
    }

    const report = await (
      await eslint.loadFormatter('stylish')
    ).format(lintResults)
    if (report) process.exitCode = 1
    process.stdout.write(report)
  }
} catch (error) {
  const message = messageOf(error).replaceAll(/(?<=`)\w+(?=`)/g, (name) =>
    Object.hasOwn(spellings, name) ? spellings[name]! : name
  )
  console.error(printable(message))
  process.exitCode = 2
}

/** Messages quote the code, which must not steer the terminal. */
function printable(text: string): string {
  return text.replaceAll(/(?![\n\t])\p{Cc}/gu, '\uFFFD')
}
