export default [
  ['Read [it](a){: .x #y} now.', 'Read it now.'],
  ['Read [small words]{.smallcaps lang=en} now.', 'Read small words now.'],
  ['Tides rise daily. {#a .b}', 'Tides rise daily.'],
  ['Let {a=1} hold.', 'Let {a=1} hold.']
]
