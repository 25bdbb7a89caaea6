export default [
  [
    'See {ref}`the tables <a>` and {py:class}`~a.Gauge` {cite}`b`.',
    'See the tables and Gauge.'
  ],
  ['H{sub}`2`O is wet.', 'H₂O is wet.'],
  ['(a-target)=\n# Title\n\nTides rise daily.', 'Tides rise daily.'],
  ['# Title\n\n% A comment.\n\nTides rise daily.', 'Tides rise daily.'],
  [
    ':::{grid}\n:reverse:\n:gutter: 3 4\n\nTides rise daily.\n:::',
    'Tides rise daily.'
  ]
]
