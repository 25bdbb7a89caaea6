export default [
  [
    '<span class="material-symbols-outlined">waves</span> Tides rise daily.',
    'Tides rise daily.'
  ]
]
