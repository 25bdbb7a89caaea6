export default [
  [
    '//// tab | A\n\nMind this.\n\n////\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  ['{* ../a.py hl[1] *}\n\nTides rise daily.', 'Tides rise daily.'],
  ['--8<-- "a.md"\n\nTides rise daily.', 'Tides rise daily.'],
  ['Press ++ctrl+c++ now.', 'Press ctrl+c now.']
]
