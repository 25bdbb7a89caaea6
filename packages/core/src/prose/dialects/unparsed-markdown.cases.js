export default [
  [
    '<Box>\n  ## Title\n  Tides *rise* `daily`.\n</Box>',
    'Tides rise daily.',
    {format: 'mdx'}
  ],
  [
    '<div markdown="1">\nTides **rise** [daily](a).\n</div>',
    'Tides rise daily.',
    {format: 'markdown'}
  ],
  ['これは**「潮」**です。', 'これは「潮」です。'],
  [
    '<Box>\n  Write `<A />` or `<b></b>` there.\n</Box>',
    'Write <A /> or <b></b> there.'
  ]
]
