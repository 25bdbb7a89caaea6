export default [
  [
    "package a;\nchar c = '\"';\n/**\n * Adds {@link T#m(int, int) tides}.<p>More.\n */",
    'Adds tides.'
  ],
  ['/** {@summary Adds tides.} More. */', 'Adds tides.'],
  [
    '@A(b = 1)\nclass A {\n  void a() throws B {\n    /** Not this. */\n  }\n  /** Adds tides. */\n  void b() {}\n}',
    'Adds tides.'
  ]
]
