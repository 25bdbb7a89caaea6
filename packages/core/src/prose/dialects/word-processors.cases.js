export default [
  [
    '<p class="c3 title"><span>Tide Handbook</span></p><p>Tides<a href="#_ftn1">[1]</a> rise <span style="text-decoration:line-through">never </span>daily.</p>',
    'Tides rise daily.',
    {format: 'html'}
  ],
  [
    '<p class=MsoToc1>Tides and more</p><p>Tides<a href="#_ftn1">[1]</a> rise <span style="text-decoration:line-through">never </span>daily.</p>',
    'Tides rise daily.',
    {format: 'html'}
  ],
  [
    '<table class="properties"><tr><td>By Ann.</td></tr></table><p>Tides<a href="#_ftn1">[1]</a> rise <span style="text-decoration:line-through">never </span>daily.</p>',
    'Tides rise daily.',
    {format: 'html'}
  ]
]
