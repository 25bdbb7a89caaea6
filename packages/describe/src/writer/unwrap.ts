import {lettersOf, oneLine} from '@unified-topic/core'

const thoughts =
  /^[^]*<\/(?:think(?:ing)?|thought|reasoning)>|^Thinking\.\.\.[^]*\.\.\.done thinking\./i
const label =
  /^[*_#\s]*(?:here(?:[’']s| is) [^:\n]{0,60}|(?:(?:meta|page|seo)[ -])?(?:descri\p{L}+|summary|tl;dr|beschreibung|описание|描述|説明|설명))[*_ ]*[:：](?:[*_]+(?=\s))?\s*/iu
const quoted =
  /^(?:"([^"]*(?:(?<= )"[^"]+"[^"]*)*)"|'(.*)'|“([^“”]*)”|„([^„“]*)“|«([^«»]*)»|「([^「」]*)」)$/s

/** As in `The meta description of this page is:`. */
const leadIn =
  /^[*_#\s]*(?:(?:sure|certainly|okay|of course)[,!.]\s*)?(?:(?:here(?:[’']s| is)|(?:an?|the|my|one)\b[^:\n]{0,40}\b(?:description|summary|sentence))[^:\n]{0,60}|answer|this page is about|in one sentence)[*_ ]*[:：](?:[*_]+(?=\s))?\s*/i

/** A model's words to its user, and its count of what it wrote. */
const signOff =
  /(?:^|(?<=[.!?"”]))\s*(?:(?:please )?let me know|(?:i )?hope (?:this|that|it) helps|would you like|feel free to (?:ask|adjust|edit|tweak)|do you want me|\(?(?:\d+ (?:characters|words)\)?\.?$|(?:character|word) count|note: ))[^]*/im

/** A terminal's way to step back and erase, with which some commands wrap their lines. */
const erasure = new RegExp(String.raw`^(.*?)\u001B\[(\d+)D\u001B\[K`, 'gm')

/** Take an answer out of its thoughts, labels, quotes and chat. */
export function unwrap(answer: string, title: string): string {
  const shown = answer.replaceAll(erasure, (_, line: string, count: string) =>
    line.slice(0, Math.max(0, line.length - Number(count)))
  )
  const lines = shown
    .replace(thoughts, '')
    .replace(signOff, '')
    .trim()
    .split(/\r?\n/)
  const isTitle =
    /^[*#\s]*title:|^(?:sure|certainly|okay)\W*$/i.test(lines[0]!) ||
    lettersOf(oneLine(lines[0]!)) === lettersOf(title)
  const text = lines
    .slice(Number(isTitle && lines.length > 1))
    .join('\n')
    .trim()
  return unquoted(unquoted(text).replace(leadIn, '').replace(label, ''))
}

function unquoted(text: string): string {
  return quoted.exec(text)?.slice(1).find(Boolean)?.trim() ?? text
}
