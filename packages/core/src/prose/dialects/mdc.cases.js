export default [
  [
    '::card\n---\ntitle: A\n---\nMind this.\n\n#footer\nAnd this.\n::\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  ['::youtube[A video]{#a}\n\nTides rise daily.', 'Tides rise daily.'],
  [':read-more{to="/a"}\n\nTides rise daily.', 'Tides rise daily.'],
  ['Tides :badge[rise]{a="b"} :icon{name="c"}daily.', 'Tides rise daily.'],
  [
    '::page-hero\n#title\nA tide table\n\n#description\nTides rise daily.\n::',
    'Tides rise daily.'
  ]
]
