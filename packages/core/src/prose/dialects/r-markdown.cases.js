export default [
  ['There are `r nrow(a)` tides.', 'There are r nrow(a) tides.'],
  [
    '---\nparams:\n  n: 2\n---\nThere are `r params$n` tides.',
    'There are 2 tides.'
  ],
  ['Tides rise daily [see @lee2020, p. 3].', 'Tides rise daily.']
]
