export default [
  [
    '//\n//  Tide.swift\n//  Sea\n//\n//  Created by Ann on 1/2/26.\n//\n\nimport Foundation\n\n// MARK: - Tides\nstruct Tide {}',
    ''
  ],
  [
    '/// Adds a ``Tide``\n/// - Parameter a: The first.\nfunc add() {}',
    'Adds a Tide'
  ]
]
