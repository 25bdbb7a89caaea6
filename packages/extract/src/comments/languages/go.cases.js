export default [
  [
    '//go:build linux\n\n// A note.\n\n// Adds tides.\npackage tide',
    'Adds tides.'
  ],
  ['package a\n\nfunc a() {\n\t// Not this.\n\tb()\n}', ''],
  [
    '// Wraps an [io.Reader] for *tides*\n//go:noinline\nfunc a() {}',
    'Wraps an io.Reader for *tides*'
  ]
]
