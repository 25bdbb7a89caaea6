export default [
  [
    '{% callout type="note" %}\nMind this.\n{% /callout %}\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  ['{% partial file="a.md" /%}\n\nTides rise daily.', 'Tides rise daily.'],
  ['---\nv: 2\n---\nGet {% $frontmatter.v %} now. {% #a %}', 'Get 2 now.'],
  ['Tides {% mark %}rise{% /mark %} daily.', 'Tides rise daily.']
]
