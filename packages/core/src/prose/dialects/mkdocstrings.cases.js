export default [
  [
    '::: a.b\n    handler: python\n    options:\n      members:\n        - c\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  ['::: a\n\nTides rise daily.', 'Tides rise daily.']
]
