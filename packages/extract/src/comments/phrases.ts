import {anyOf} from '@unified-topic/common'

/** A line that speaks to a tool. */
export const directive = anyOf('^\\s*', [
  'eslint(?:-[a-z-]+\\b| +[\\w@/-]+:)|(?:globals?|exported) +[\\w$]+(?: ?[:,] ?[\\w$]+)*\\s*$',
  '(?:prettier|biome|deno-lint|deno-fmt|oxlint|stylelint|dprint)-(?:ignore|disable|enable)',
  '(?:istanbul|c8|v8) ignore|[jt]s[hl]int[ :]|@ts-|@(?:flow|jsx\\w*|format|generated)\\b',
  '@(?:vitest|jest)-environment|<(?:reference|amd-module) |[#@] ?source(?:Mapping)?URL|#?(?:end)?region\\b(?! [a-z])',
  'go:[a-z]|\\+build |nolint|lint:|clang-format o|NOSONAR|noinspection |CHECKSTYLE|IWYU ',
  '-\\*-|(?:en)?coding[:=]|vim?: |type: ignore|noqa|pragma:',
  '(?:pylint|flake8|mypy|pyright|ruff|fmt|isort|rubocop|typed|frozen_string_literal):',
  'shellcheck |:(?:nodoc|stopdoc|startdoc):|SPDX-[\\w-]+:|\\$Id[:$]',
  'code generated .{0,200}do not edit|(?:TODO|FIXME|XXX|HACK)(?:\\(.{0,40}\\))?:'
])

/** A line that begins a notice of copyright, licence or authorship. */
export const licenceStart = anyOf('^\\W*', [
  '(?:portions )?copyright(?: ?\\(c\\)| ?©|:| \\d| by| the| contributors|.{0,80}(?:\\d{4}|inc\\.|rights reserved|affiliates))|\\(?c\\) ?\\d{4}|all rights reserved',
  '(?:the )?(?:mit|isc|bsd|apache|gnu|mozilla)\\b.{0,30}licen[cs]e|licen[cs]e:',
  '(?:dual[- ])?licen[cs]ed (?:under|to)|(?:released|distributed) under',
  '.{0,60} is free software[;:]|(?:authors?|maintainers?|written by):',
  'permission (?:is hereby|to use)|redistribution and use|use of this source',
  'this (?:source code|source code form|file|program|library|software|code) is (?:free software|licen[cs]ed|subject to|part of|distributed|released)'
])

/** Words that show a paragraph to go on with a licence notice. */
export const licenceWords = anyOf('', [
  'licen[cs]|copyright|warrant|liab(?:le|ility)|redistribut|permission|endorse',
  'rights reserved|^\\s*https?://\\S+\\s*$|the software'
])

/** A block tag whose text is the description. */
export const descriptionTag =
  /^\s*[@\\](?:summary|brief|description|desc|classdesc|fileoverview|overview|file)\b[ \t]*(?:[\w./-]+\.\w{1,4}[ \t]*$)?/i

/** A block tag, which ends the description. */
export const blockTag =
  /^\s*(?:@[a-z]+(?![\w/-])|\\(?:param|returns?|author|defgroup)\b|:(?:param|returns?|raises|rtype)\b|>>> )/i

/** A block tag in the middle of a line, as one-line comments have them. */
export const inlineBlockTag =
  / @(?:param|returns?|throws|type|see|since|deprecated|example|default|private|internal)\b/
