export default [
  ['Tides ~~fall~~, rise daily.', 'Tides, rise daily.'],
  ['Tides rise[^1] daily.', 'Tides rise daily.'],
  ['> [!TIP]\n> Mind this.\n\nTides rise daily.', 'Tides rise daily.']
]
