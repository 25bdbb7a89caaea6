export default [
  [
    '::: {.callout-note}\n## A\nMind this.\n:::\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  [
    '::: {.content-hidden}\nA secret.\n:::\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  [
    ':::{note}\n:class: a\nMind this.\n:::\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  [
    ':::: {.columns}\n::: {.column width="40%"}\nTides rise daily.\n:::\n::::\n\nMore text.',
    'Tides rise daily.'
  ],
  ['::: {.content-hidden}\nA secret.\n:::', '']
]
