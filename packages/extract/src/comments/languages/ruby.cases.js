export default [
  [
    '# frozen_string_literal: true\n\nputs "# No."\n# Adds tides.\nclass A; end',
    'Adds tides.'
  ],
  ['=begin\nAdds tides.\n=end', 'Adds tides.'],
  [
    'module A\n  ##\n  # = Tides\n  #\n  # Adds +a+ to a {wave}[rdoc-ref:Wave] in \\Ruby, so 1 + 2 + 3.\n  class B\n  end\nend',
    'Adds a to a wave in Ruby, so 1 + 2 + 3.'
  ],
  ['def a\n  # Not this.\n  b\nend', '']
]
