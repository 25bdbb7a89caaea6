export default [
  ['!> Mind this.\n\nTides rise daily.', 'Tides rise daily.'],
  ['?> A tip here.\n\nTides rise daily.', 'Tides rise daily.'],
  ['Tides rise daily. {docsify-ignore}', 'Tides rise daily.']
]
