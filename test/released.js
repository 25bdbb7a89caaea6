import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'

/** List all that a program can name in a built checkout: exports, methods, rules, commands and flags. */
export async function surfaceOf(root, commands) {
  const names = []

  for (const folder of ['.', 'packages/format-and-lint']) {
    const {bin, exports, name} = JSON.parse(
      fs.readFileSync(path.join(root, folder, 'package.json'))
    )

    for (const [entry, file] of Object.entries(exports).filter(
      ([, each]) => each.endsWith('.js') && !each.includes('*')
    )) {
      const target = path.join(root, folder, file)
      const specifier = path.posix.join(name, entry)
      const types = fs.readFileSync(target.replace(/js$/, 'd.ts'), 'utf8')

      for (const [key, value] of Object.entries(
        await import(pathToFileURL(target))
      )) {
        const members = [
          value.prototype,
          value.prototype && value,
          value.rules,
          value.configs
        ].flatMap((each) => Object.getOwnPropertyNames(each ?? {}))
        names.push(
          `${specifier} ${key}`,
          ...members
            .filter(
              (each) => !/^(?:constructor|length|name|prototype)$/.test(each)
            )
            .map((each) => `${specifier} ${key}.${each}`)
        )
      }

      for (const type of typesIn(types, target))
        names.push(`${specifier} type ${type}`)
    }

    for (const [command, file] of Object.entries(bin)) {
      for (const args of command === 'topic'
        ? [[], ...commands.map((each) => [each])]
        : [[]]) {
        const help = execFileSync(
          process.execPath,
          [path.join(root, folder, file), ...args, '--help'],
          {encoding: 'utf8'}
        )
        for (const [, ...flags] of help.matchAll(/^ +(?:(-\w), )?(--[\w-]+)/gm))
          for (const flag of flags.filter(Boolean))
            names.push([command, ...args, flag].join(' '))
      }
    }
  }

  return [...new Set(names)].sort()
}

function typesIn(declarations, file) {
  const starred = Array.from(
    declarations.matchAll(/^export (?:type )?\* from '(.*)\.js'/gm),
    ([, from]) => {
      const target = path.join(file, '..', `${from}.d.ts`)
      return typesIn(fs.readFileSync(target, 'utf8'), target)
    }
  )
  const lists = Array.from(
    declarations.matchAll(/^export (type )?\{(.*?)\}/gms),
    ([, all, list]) =>
      list.match(all ? /\w+(?=\s*(?:,|$))/g : /(?<=type )\w+/g) ?? []
  )

  return [
    ...starred,
    ...lists,
    declarations.match(/(?<=^export (?:interface|type) )\w+/gm) ?? []
  ].flat()
}
