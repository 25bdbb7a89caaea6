export default [
  [
    "const a = '/** No. */', b = `\n/** No. */`, c = /[/*]/\nglob('src/**/*.js')\n/** Adds tides. */",
    'Adds tides.'
  ],
  [
    '/** @type {A} */\nlet a\n/**\n * Adds tides.\n * @param a The first.\n */',
    'Adds tides.'
  ],
  ['/**\n * A long story.\n * @summary Adds tides.\n */', 'Adds tides.'],
  ['/**\n * @file Adds tides.\n * @author Ann\n */', 'Adds tides.'],
  [
    '/*! lib v1 */\n/**\n * @license MIT\n * Some terms.\n */\n/** Adds [tides]{@link T}. */',
    'Adds tides.'
  ],
  ['/** Adds {@linkplain T|tides}. */', 'Adds tides.'],
  ['// @ts-check\n// Adds tides.\nlet a = 1 // No.', 'Adds tides.'],
  ['/**\n * @experimental\n *\n * Adds tides.\n */', 'Adds tides.'],
  ['/**\n * @module sea/tides\n * Adds tides.\n */', 'Adds tides.'],
  ['/** @module Adds the tides of a port. */', 'Adds the tides of a port.'],
  [
    '// Adds tides\n// deno-lint-ignore no-explicit-any\n// cspell:words neap\nexport function a() {}',
    'Adds tides'
  ],
  ['const a = ({b}) => {\n  /** Not this. */\n}', ''],
  [
    '(function () {\n  /** Adds tides. */\n  function a() {}\n})()',
    'Adds tides.'
  ],
  [
    'interface A {\n  /** The height. */\n  b: number\n}\n/** Adds tides. */\nexport function a() {}',
    'Adds tides.'
  ],
  [
    '/** Puts <name> into a <div>, in <b>bold</b>. */',
    'Puts <name> into a <div>, in bold.'
  ],
  ['run()\n// Twice, to be safe.\nrun()', '']
]
