import {
  character,
  doubleQuoted,
  isDocMarker,
  slashes,
  tripleQuoted,
  type Language
} from '../language.js'

/** C#, whose doc comments are XML. */
export const csharp: Language = {
  extensions: 'cs csx',
  sign: /^\s*\/\/\/\s*<summary>/m,
  signifiers: slashes,
  literals: [
    tripleQuoted,
    '@\\$?"(?:[^"]|""){0,20000}"',
    doubleQuoted,
    character
  ],
  isDoc: isDocMarker,
  directive: /^\s*(?:ReSharper |<\/?(?:inheritdoc|include|exclude)\b)/,
  boilerplate: /<auto-?generated|<copyright/i,
  marks: [
    [/^[^]*?<summary>|<\/summary>[^]*/g, ''],
    [
      /<(remarks|param|typeparam|returns|exception|example|value|code|list)[ >][^]*/g,
      ''
    ],
    [
      /<see(?:also)? (?:cref|langword)="(?:[A-Z]:)?([^"]*)"\s*(?:\/>|><\/see>)/g,
      ([, name]) =>
        code(
          name!.replace(/`+\d+/, '').replaceAll('{', '<').replaceAll('}', '>')
        )
    ],
    [/<(?:type)?paramref name="([^"]*)"\s*\/>/g, ([, name]) => code(name!)],
    [/<see href="([^"]*)"\s*\/>/g, ([, url]) => url!],
    [/<\/?see(?:also)?\b[^<>]*>/g, ''],
    [/<(\/?)c>/g, ([, slash]) => `<${slash}code>`],
    [/<\/?para ?\/?>/g, '\n\n']
  ]
}

function code(name: string): string {
  return `<code>${name.replaceAll('<', '&lt;')}</code>`
}
