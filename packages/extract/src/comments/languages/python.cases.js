export default [
  [
    '"""Read the tables that are published on\nNOAA servers."""',
    'Read the tables that are published on NOAA servers.'
  ],
  [
    'a = """No."""\n# A note.\ndef f(a) -> int:\n    r\'\'\'\n    Adds\n    tides.\n    \'\'\'',
    'Adds tides.'
  ],
  ['"""Add the tides\nSecond line."""', 'Add the tides'],
  ["class A:\n    'Adds tides.'", 'Adds tides.'],
  ['"a".join(b)\ndef f():\n    # Not this.\n    pass', ''],
  [
    '"""\n=====\nTides\n=====\n\nAdds *each* :class:`~sea.Tide` to ``all``, as in `the book <https://example.com>`_.\n"""',
    'Adds each Tide to all, as in the book.'
  ],
  [
    'r"""Matches \\u20ac in *args, **kwargs."""',
    'Matches \\u20ac in *args, **kwargs.'
  ],
  ['"""\\\nAdds caf\\xe9s."""', 'Adds cafés.']
]
