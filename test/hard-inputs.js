/** Inputs that are large or hostile, each as a start, a unit that fills it up, and its size in MB. */
export const hardInputs = [
  [
    '# Title\n\n',
    'Tides *rise* and [fall][a] each day. They follow the moon.\n\n',
    10
  ],
  [
    '<!doctype html>',
    '<p>Tides <b>rise</b> and fall each day. They follow the moon.</p>\n',
    10
  ],
  ['', '- an *item* of a list\n', 10],
  ['', '| a cell | another |\n|-|-|\n', 10],
  ['```\n', 'some code\n\n', 10],
  ['/**\n', ' * Tides rise and fall each day.\n', 10],
  ['', 'Tides rise and fall each day. ', 5],
  ['', 'Tides *rise* and `fall` each day.\n', 5],
  ['', 'no stop at all ', 5],
  ['', 'no stop at all\n', 5],
  ['<!doctype html><p>', 'Tides rise and fall each day. ', 5],
  ...[
    '> ',
    '[a',
    '*a **a ',
    '<div>',
    '/* ',
    '.x...',
    '- ',
    '1. ',
    '![[',
    '](',
    '`',
    '`a``',
    '{{',
    '{% a ',
    '{a',
    '<a ',
    '<!--',
    '<b>',
    '<A b={',
    '&',
    '\\',
    '(',
    '"a. ',
    'A. ',
    '\n',
    ' ',
    '# a\n',
    '//\n',
    ':::a\n',
    '|',
    '[a]: b\n',
    '<table><tr><td>',
    '<br>',
    'a\u0301',
    '[a](b) ',
    '<p></p>',
    '_a',
    '~~a',
    '=',
    '\t- a\n'
  ].map((unit) => ['', unit, 1]),
  ['<html><a ', 'a1 ', 1]
]

/** Build one of the inputs. */
export function build([start, unit, size]) {
  return start + unit.repeat((size * 2 ** 20) / unit.length)
}
