export default [
  [
    '<?php\n#[Entity]\n/**\n * Class Tide\n *\n * Adds a {@see \\Wave}.\n */\nclass Tide {}',
    'Adds a Wave.'
  ],
  ['<?php\nfunction a() {\n  # Not this.\n}\n?>\n# Nor this.\n', '']
]
