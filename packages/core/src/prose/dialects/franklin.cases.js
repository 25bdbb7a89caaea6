export default [
  ['@def a = 1\n@def rss = """All\nabout it."""\nTides rise.', 'Tides rise.'],
  ['@def rss = """All about it.\n\nAnd more."""\n\nTides rise.', 'Tides rise.'],
  ['@@row\nTides rise.\n@@', 'Tides rise.']
]
