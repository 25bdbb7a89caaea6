export default [
  ['Tides %%a secret%% rise daily.', 'Tides rise daily.'],
  [
    'Tides rise daily. %% A secret.\n\n```\na\n```\n\nAnd more. %%',
    'Tides rise daily.',
    {sentenceCount: 9}
  ],
  ['%%\nA secret.', ''],
  ['[[Tides#Cause]] rise [when:: daily]. ^a1b2c3', 'Tides rise daily.'],
  ['If a == b and c == d, stop.', 'If a == b and c == d, stop.'],
  ['#sea #moon\n\nTides rise daily.', 'Tides rise daily.'],
  [
    'Due date:: 2031-01-01\nup:: [[Sea]]\n\nTides rise daily.',
    'Tides rise daily.'
  ]
]
