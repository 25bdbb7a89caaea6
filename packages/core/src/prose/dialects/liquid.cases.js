export default [
  [
    'Tides {% if a %}rise{% else %}fall{% endif %} daily.',
    'Tides {% if a %}rise{% else %}fall{% endif %} daily.'
  ],
  ['Tides {% if a %}rise {% endif %}daily.', 'Tides rise daily.'],
  ['Get {% data a.b %} now.', 'Get it now.', {variables: {a: {b: 'it'}}}],
  ['Get {% include a.html %} now.', 'Get {% include a.html %} now.'],
  [
    '<p>Use {% if a %} to branch.</p>',
    'Use {% if a %} to branch.',
    {format: 'html'}
  ],
  ['Tides {% comment %}a.\n\nb{% endcomment %}', 'Tides']
]
