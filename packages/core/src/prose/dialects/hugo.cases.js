export default [
  ['---\nv: 2\n---\nGet {{< param v >}} now.', 'Get 2 now.'],
  ['Get {{< param "v" >}} now.', 'Get {{< param "v" >}} now.'],
  ['A {{< glossary_tooltip text="pod" term_id="pod" >}} runs.', 'A pod runs.'],
  [
    '{{< new-in 0.1 />}} Tides {{< icon "a" >}}rise daily.',
    'Tides rise daily.'
  ],
  ['{{/* A note.\n\nTo self. */}}\n\nTides rise daily.', 'Tides rise daily.']
]
