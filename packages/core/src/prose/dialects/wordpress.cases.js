export default [
  ['[gallery ids="1,2"]\n\nTides rise daily.', 'Tides rise daily.'],
  [
    '[embed]https://example.com/a[/embed]\n\nTides rise daily.',
    'Tides rise daily.'
  ],
  [
    '[vc_row][vc_text size="2"]Tides rise daily.[/vc_text][/vc_row]',
    'Tides rise daily.'
  ],
  ['Tides [sic] rise.', 'Tides [sic] rise.']
]
