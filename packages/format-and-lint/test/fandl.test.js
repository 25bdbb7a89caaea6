import fs from 'node:fs'
import stylistic from '@stylistic/eslint-plugin'
import {ESLint, Linter} from 'eslint'
import {expect, test} from 'vitest'
import {folderWith, read, root, run} from '../../../test/run.js'
import {formatAndLint, linebreakTypesExcept} from '../dist/index.js'

const fandl = (cwd, ...args) =>
  run(
    process.execPath,
    [`${root}/packages/format-and-lint/dist/bin.js`, ...args],
    {cwd}
  )
const rulesOf = ({lintResults}) =>
  lintResults.flatMap(({messages}) => messages.map(({ruleId}) => ruleId))

const messy = 'export const a = "b";\n'
const tidy = "export const a = 'b'\n"
const long = 'aRatherLongNameForAVariable'

test('formats to the style, which passes its own lint and is stable', async () => {
  const cwd = folderWith({
    'a.js': `export function f(${long}) { try { if (${long}) { return {\na: "x", longer: 1} } else { return ${long} && ${long}.b && ${long}.c; } } catch { return 0; } }`,
    'b.tsx': "export const B = (p: {n: number}) => <i title='t'>{p.n}</i>;",
    'c.jsx': 'const A = 1;\r\nexport const c = <A/>;\r\n',
    'd.js': 'export const d = Date.a ?\n// Why.\n1 : 2',
    'e.test.js': 'it("e", () => {});'
  })
  fs.chmodSync(`${cwd}/a.js`, 0o755)

  expect(fandl(cwd, 'lint').status).toBe(1)
  expect(fandl(cwd)).toEqual({status: 0, stdout: '', stderr: ''})
  expect(read(cwd, 'a.js')).toBe(`export function f(${long}) {
  try {
    if (${long}) {
      return {
        a      : 'x',
        longer : 1,
      }
    }
    else {
      return (
        ${long}
        && ${long}.b
        && ${long}.c
      )
    }
  }
  catch {
    return 0
  }
}
`)
  expect(read(cwd, 'b.tsx')).toBe(
    'export const B = (p: { n : number }) => <i title="t">{p.n}</i>\n'
  )
  expect(read(cwd, 'c.jsx')).toBe('const A = 1\r\nexport const c = <A />\r\n')
  expect(fs.statSync(`${cwd}/a.js`).mode & 0o777).toBe(0o755)
  expect(fandl(cwd, 'lint').status).toBe(0)
  expect(
    (await formatAndLint({root: cwd})).lintResults.filter(({output}) => output)
  ).toEqual([])
})

test('reports a broken file with its position, leaves it, and goes on with many others', () => {
  const others = Object.fromEntries(
    Array.from({length: 25}, (_, index) => [`f${index}.js`, messy])
  )
  const legacy = Buffer.from('// café\nexport {};', 'latin1')
  const cwd = folderWith({
    'bad.js': 'let a;\nlet = = 1',
    'legacy.js': legacy,
    ...others
  })
  const {status, stdout} = fandl(cwd)
  expect(status).toBe(1)
  expect(stdout).toMatch(/bad\.js[^]*2:7.*Parsing error[^]*not UTF-8/)
  expect(stdout).not.toContain('(2:7)')
  expect([read(cwd, 'bad.js'), read(cwd, 'f24.js')]).toEqual([
    'let a;\nlet = = 1',
    tidy
  ])
  expect(fs.readFileSync(`${cwd}/legacy.js`)).toEqual(legacy)
})

test('finds sources by itself, and by the flags', () => {
  const names = [
    'a.js',
    'dist/b.js',
    'doc/c.js',
    'out/d.js',
    'src/[e].ts',
    'node_modules/f.js'
  ]
  const cwd = folderWith({
    '.gitignore': 'out',
    'g.txt': '',
    ...Object.fromEntries(names.map((name) => [name, messy]))
  })
  const found = (...args) => {
    const {stdout} = fandl(cwd, 'lint', ...args)
    return names.filter((name) => stdout.includes(name))
  }

  expect(found()).toEqual(['a.js', 'src/[e].ts'])
  expect(found('--no-standard-ignores', '--ignore-files', 'src/**')).toEqual(
    names.slice(0, 4)
  )
  expect(found('--files', 'src/[e].ts', 'dist/b.js')).toEqual([
    'dist/b.js',
    'src/[e].ts'
  ])
  expect(found('--root', 'src')).toEqual(['src/[e].ts'])
})

test('`check` and `noWrite` never write', async () => {
  const cwd = folderWith({'a.js': messy, 'b.js': tidy})
  const files = [`${cwd}/a.js`, `${cwd}/b.js`]
  expect(rulesOf(await formatAndLint({files, check: true}))).toEqual([
    '@stylistic/quotes',
    '@stylistic/semi'
  ])
  expect(
    (await formatAndLint({files, noWrite: true})).lintResults.map(
      ({output}) => output
    )
  ).toEqual([tidy, tidy])
  expect(read(cwd, 'a.js')).toBe(messy)
})

test('`outputDir` gets every file, and nothing outside it is written', () => {
  const cwd = folderWith({
    'src/a.js': messy,
    'src/in/b.js': tidy,
    'away/keep': ''
  })
  expect(
    fandl(cwd, '--output-dir', 'copy', '--relative-stem', 'src').status
  ).toBe(0)
  expect([
    read(cwd, 'copy/a.js'),
    read(cwd, 'copy/in/b.js'),
    read(cwd, 'src/a.js')
  ]).toEqual([tidy, tidy, messy])

  fs.symlinkSync(`${cwd}/away`, `${cwd}/copy/src`)
  expect(fandl(cwd, '--output-dir', 'copy')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/link/)
  })
  expect(fs.readdirSync(`${cwd}/away`)).toEqual(['keep'])
})

test('components can be replaced, turned off and added', async () => {
  const cwd = folderWith({
    'a.js': '/** @param b */\nexport function f(a) {\n  console.log(a)\n}\n'
  })
  const rules = async (options) =>
    rulesOf(await formatAndLint({root: cwd, check: true, ...options}))
  const noConsole = {rules: {'no-console': 'warn'}}

  expect(await rules()).toEqual(['jsdoc/check-param-names'])
  expect(
    await rules({eslintConfigComponents: {jsdoc: false, mine: noConsole}})
  ).toEqual(['no-console'])
  expect(
    await rules({
      eslintConfigComponents: {
        jsdoc: noConsole,
        additional: {rules: {'no-console': 'off'}}
      }
    })
  ).toEqual([])
  expect(await rules({eslintConfig: [noConsole]})).toEqual(['no-console'])

  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: noConsole
  })
  expect(await rules({eslint, eslintConfig: [{}]})).toEqual(['no-console'])
})

test('takes configuration files, and exits 1 for a warning', () => {
  const cwd = folderWith({
    'a.js': 'console.log(1)',
    'e.json': '[{"rules": {"no-console": "warn"}}]',
    'p.yaml': 'semi: true'
  })
  expect(
    fandl(
      cwd,
      '--eslint-config-path',
      'e.json',
      '--prettier-config-path',
      'p.yaml'
    ).status
  ).toBe(1)
  expect(read(cwd, 'a.js')).toBe('console.log(1);\n')
})

test.each([
  [
    [
      '--eslint-config-path',
      'c.json',
      '--eslint-config-components-path',
      'c.json'
    ],
    /`--eslint-config-path` with/
  ],
  [['--output-dir', 'out', '--relative-stem', 'other'], /`--relative-stem`/],
  [['--files', '*.ts'], /matches `\*\.ts`/],
  [['--files', 'c.json'], /any source files/],
  [['--prettier-config-path', 'none'], /`none`/],
  [['--nope'], /--nope/]
])('exits 2 for %j', (args, message) => {
  const cwd = folderWith({'a.js': messy, 'c.json': '{}'})
  expect(fandl(cwd, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message)
  })
  expect(read(cwd, 'a.js')).toBe(messy)
})

test('lists the statement types that the rule has', () => {
  const schema = JSON.stringify(
    stylistic.rules['padding-line-between-statements'].meta.schema
  )
  const all = JSON.parse(/\["\*".*?\]/.exec(schema)[0])
  expect(new Set(linebreakTypesExcept('if'))).toEqual(
    new Set(all.filter((type) => type !== '*' && type !== 'if'))
  )
  expect(() => linebreakTypesExcept('nope')).toThrow(/`nope`/)
})

test('leaves test data and what the manifest names alone, and reads lists of files', () => {
  const cwd = folderWith({
    'package.json':
      '{"devPkg": {"linting": {"ignores": ["made/", "**/*.gen.js"]}}}',
    'only.txt': 'src\r\nmade\n',
    'not.txt': 'src/b.js\n',
    ...Object.fromEntries(
      [
        'src/a.js',
        'src/b.js',
        'src/c.gen.js',
        'src/test/data/d.js',
        'made/e.js'
      ].map((name) => [name, messy])
    )
  })
  const copied = (folder, ...args) => {
    expect(fandl(cwd, '-o', `${cwd}/dist/${folder}`, ...args).status).toBe(0)
    return fs
      .readdirSync(`${cwd}/dist/${folder}`, {recursive: true})
      .filter((name) => name.endsWith('.js'))
      .sort()
  }

  expect(copied('a')).toEqual(['src/a.js', 'src/b.js'])
  expect(
    copied(
      'b',
      '--files-paths',
      'only.txt',
      '--ignore-files-paths',
      'not.txt',
      '--ignore-package-settings'
    )
  ).toEqual(['made/e.js', 'src/a.js', 'src/c.gen.js'])
})

test.each(['check', 'noWrite'])(
  '`outputDir` has no effect with `%s`',
  async (name) => {
    const root = folderWith({'a.js': messy})
    await formatAndLint({root, [name]: true, outputDir: `${root}/copy`})
    expect([fs.readdirSync(root), read(root, 'a.js')]).toEqual([
      ['a.js'],
      messy
    ])
  }
)

test.each([
  [
    'export',
    ['cjs-export', 'export'],
    'export const a = 1\nexport const b = {\n}\n'
  ],
  [
    'cjs-export',
    ['cjs-export', 'export'],
    'exports.a = 1\nmodule.exports.b = 2\n'
  ],
  [
    'cjs-import',
    ['cjs-import'],
    "const a = require('a')\nvar b = require('b')\n"
  ]
])(
  '`linebreakTypesExcept` leaves each %s beside the next',
  (prev, excepted, text) => {
    const rules = {
      '@stylistic/padding-line-between-statements': [
        'error',
        {blankLine: 'always', prev, next: linebreakTypesExcept(...excepted)}
      ]
    }
    const lint = (code) =>
      new Linter().verify(code, {plugins: {'@stylistic': stylistic}, rules})

    expect([lint(text).length, lint(`${text}function c() {}`).length]).toEqual([
      0, 1
    ])
  }
)
