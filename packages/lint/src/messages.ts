/** What the rules say, by the ids that ESLint knows; a word in double braces is filled in. */
export const messages = {
  noTopic:
    'Unexpected page with no topic, expected an opening sentence or a `description`: add one',
  noDescription:
    'Unexpected page with no `description`, expected one in its front matter: add it, or run `topic --write`',
  noSummary:
    'Unexpected doc comment with no summary, expected a sentence before its tags: add one',
  beyondLimit:
    'Unexpected text beyond a limit, expected one that can be checked: {{reason}}',
  tooLong:
    'Unexpected {{name}} of `{{length}}` characters, expected at most `{{max}}`: shorten or split it',
  tooShort:
    'Unexpected {{name}} of `{{length}}` characters, expected at least `{{min}}`: say what this is about',
  cut: 'Unexpected opening that has to be cut for a description, expected at most `{{max}}` characters: split it, or add a `description`',
  filler:
    'Unexpected filler `{{words}}` in the description, expected the subject first: say what the page says',
  breaksOff:
    'Unexpected {{name}} that breaks off at `{{end}}`, expected a whole sentence: finish it',
  openParenthesis:
    'Unexpected {{name}} with an open `(`, expected a whole sentence: close it',
  noStop:
    'Unexpected {{name}} with no full stop, expected a whole sentence: end it with one',
  weak: 'Unexpected weak description (`{{reason}}`, confidence `{{confidence}}`), expected one that stands alone and names the subject: add one, or a `description`',
  duplicate:
    'Unexpected description that `{{other}}` has too, expected one of its own: say what sets this page apart'
}

/** A message with what fills it. */
export interface Complaint {
  messageId: keyof typeof messages
  data?: Record<string, number | string>
}

/** Write a message out. */
export function textOf({data, messageId}: Complaint): string {
  return messages[messageId].replaceAll(/\{\{(\w+)\}\}/g, (_, name: string) =>
    String(data?.[name])
  )
}
