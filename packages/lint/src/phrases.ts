import {anyOf} from '@unified-topic/core'

const page =
  '(?:\\w+ )?(?:article|post|tutorial|guide|page|document|section|chapter|lesson)'

/** Openings that announce the page, where they could say what it is about. */
export const filler = anyOf(
  '^',
  [
    `in (?:this|today['’]s) ${page},? (?:(?:we|i)(?=['’]ll| will|(?:['’](?:re|m)| are| am) going to)|let['’]s)`,
    `this ${page} (?:will|is going to|aims to)`,
    `(?:the (?:purpose|goal|aim) of|welcome to) this ${page}`,
    "today,? (?:we|i)(?:['’]ll| will|['’]re going to|['’]m going to| are going to| am going to)",
    'have you ever wondered|as (?:we|you) all know|it goes without saying|lorem ipsum'
  ],
  '\\b'
)

/** An end that shows that more was to come. */
export const cutOff = anyOf(
  '',
  [
    '\\.\\.\\.|[…,;:：、，(–—]| -',
    '\\s(?:an?|the|and|or|but|of|to|because|which|such as|than)'
  ],
  '$'
)
