export default [
  [
    '{::comment}\nA note.\n{:/comment}\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  ['*[HW]: High water\n\nTides rise daily.', 'Tides rise daily.'],
  ['Mind this.\n{: .warning }\n\nTides rise daily.', 'Tides rise daily.']
]
