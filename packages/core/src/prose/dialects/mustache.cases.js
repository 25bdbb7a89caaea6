export default [
  [
    '{{ site.name }} is a tool.',
    'Tide is a tool.',
    {variables: {site: {name: 'Tide'}}}
  ],
  [
    '---\nname: A\n---\n{{ site.name }} is a tool.',
    '{{ site.name }} is a tool.'
  ],
  ['---\ntitle: A\n---\n{{ $frontmatter.title }}\nis a tool.', 'A is a tool.'],
  ['{{ content }}\n\nTides rise daily.', 'Tides rise daily.'],
  ['{{!-- A note. --}}\n\nTides rise daily.', 'Tides rise daily.']
]
