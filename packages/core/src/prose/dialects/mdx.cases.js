export default [
  ['The <Product /> is fast.', 'The <Product /> is fast.'],
  ['<Since v="2" /> Tides <Icon name="a" />rise daily.', 'Tides rise daily.'],
  ['---\nv: 2\n---\nGet {frontmatter.v} now.', 'Get 2 now.', {format: 'mdx'}],
  [
    '<Experimental>\n\nMind this.\n\n</Experimental>\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  [
    '<Hazard>\n\nMind this.\n\n</Hazard>\n\n<Lead>\n\nTides rise daily.\n\n</Lead>',
    'Tides rise daily.'
  ]
]
