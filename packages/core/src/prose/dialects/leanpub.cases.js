export default [
  ['{mainmatter}\n\nW> Mind this.\n\nTides rise.', 'Tides rise.'],
  ['T> Tides\nT> rise.', 'Tides rise.']
]
