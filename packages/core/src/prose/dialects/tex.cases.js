export default [
  [
    'Tides rise $2$ times in $N \\times x^2$ hours, for $5 or $6.',
    'Tides rise 2 times in N × x² hours, for $5 or $6.'
  ],
  [
    '\\begin{align}\na = b.\n\nc = d.\n\\end{align}\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  ['\\newpage\n\nTides rise daily.', 'Tides rise daily.'],
  ['\\[ a = b. \\]\n\nTides rise daily.', 'Tides rise daily.'],
  ['$$\na = b.\n$$ {#eq-a}\n\nTides rise daily.', 'Tides rise daily.'],
  ['Tides\\index{tide} \\emph{rise} daily.', 'Tides rise daily.']
]
