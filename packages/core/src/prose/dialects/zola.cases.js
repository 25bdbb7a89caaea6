export default [
  ['{{ youtube(id="a") }}\nTides rise.', 'Tides rise.'],
  [
    '{% note(title="A") %}\nMind this.\n{% end %}\n\nTides rise.',
    'Tides rise.'
  ],
  ['Tides {% mark(color="red") %}rise{% end %} daily.', 'Tides rise daily.'],
  [
    'The {{ term(text="tide", id=3) }} rises {{ icon(name="up") }} daily.',
    'The tide rises daily.'
  ],
  ['Write `{%/* note() */%}` for a note.', 'Write {% note() %} for a note.']
]
