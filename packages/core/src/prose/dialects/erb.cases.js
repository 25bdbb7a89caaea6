export default [
  ['<% if a %>Tides rise daily.<% end %>', 'Tides rise daily.'],
  ['Get <%= name %> now.', 'Get <%= name %> now.'],
  ['Get <%= name %> now.', 'Get it now.', {variables: {name: 'it'}}]
]
