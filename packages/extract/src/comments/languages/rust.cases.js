export default [
  [
    "// A note.\n#![no_std]\nfn a<'a>() {}\n/// Adds [tides](T).\n///\n/// More.",
    'Adds tides.'
  ],
  [
    '//! Turns a Vec<u8> into a HashMap<K, Box<dyn T>> with [collect].',
    'Turns a Vec<u8> into a HashMap<K, Box<dyn T>> with collect.'
  ],
  [
    'impl<F: Fn(u8)> A for F {\n    fn a() -> u8 {\n        // Not this.\n    }\n    /// Adds tides.\n    fn b() {}\n}',
    'Adds tides.'
  ]
]
