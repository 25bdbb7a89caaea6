export default [
  [
    '#!/bin/sh\n# shellcheck disable=SC1\ncat <<EOF\n# No.\nEOF\n####\n# Adds tides.\nadd() { :; }',
    'Adds tides.'
  ],
  [
    '#!/bin/sh\n# tides.sh\n# Usage:\n#   tides <port>\n#   tides --all\n# Description: Adds tides.\n',
    'Adds tides.'
  ],
  ['#!/bin/sh\nadd() {\n# Not this.\n:\n}\nadd\n# Clean up\nrm a', '']
]
