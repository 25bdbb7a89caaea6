export default [
  ['H~2~O weighs 10^3^ kg.', 'H₂O weighs 10³ kg.'],
  ['Ebb\n: The falling tide.', 'The falling tide.'],
  ['Ebb\n: The falling tide.\n\nTides rise daily.', 'Tides rise daily.']
]
