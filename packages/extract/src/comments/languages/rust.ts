import {character, isDocMarker, slashes, type Language} from '../language.js'

/** Rust, whose doc comments are Markdown. */
export const rust: Language = {
  extensions: 'rs',
  signifiers: slashes,
  literals: [
    String.raw`r#+"[^]{0,20000}?"#+`,
    String.raw`"(?:[^"\\]|\\[^]){0,5000}"`,
    character
  ],
  isDoc: isDocMarker,
  directive: /^\s*(?:SAFETY:|ignore-tidy|@ ?[a-z-]+(?::|$))/,
  marks: [
    [
      /(?<![\w\]#!])\[([a-z_][\w:]+(?:\(\)|!)?)\](?![([:])/g,
      ([, name]) => name!
    ]
  ]
}
