import {splitSentences} from 'unified-topic'
import {peer} from '../peers/index.js'
import {score} from './score.js'

const squeeze = (text) => text.replaceAll(/\s/g, '')

export default async function (load, flags) {
  const rules = load('golden-rules')

  for (const english of [true, false]) {
    score(
      `Golden Rules, ${english ? 'English' : 'other languages'}`,
      rules.filter(({lang}) => (lang === 'en') === english),
      ({lang, text, sentences}) => {
        const found = splitSentences(text, {language: lang})
        const same =
          found.map(squeeze).join('\n') === sentences.map(squeeze).join('\n')
        return !same && found
      },
      flags
    )
  }

  const {default: sbd} = await peer('sbd')
  const {ParseEnglish} = await peer('parse-english')
  const textOf = (node) => node.value ?? node.children.map(textOf).join('')
  const splitters = {
    ours: (text, language) => splitSentences(text, {language}),
    sbd: (text) => sbd.sentences(text),
    'parse-english': (text) =>
      new ParseEnglish()
        .parse(text)
        .children.flatMap((p) => p.children ?? [])
        .map(textOf)
  }

  for (const [set, language] of [
    ['ud-ewt-dev', 'en'],
    ['ud-gum-dev', 'en'],
    ['ud-de-gsd-dev', 'de']
  ]) {
    const paragraphs = load(set)
    const scores = Object.entries(splitters).map(
      ([name, split]) =>
        `${name} ${f1(paragraphs, (text) => split(text, language))}`
    )
    console.log(`${set}, boundary F1: ${scores.join(', ')}`)
  }
}

function f1(paragraphs, split) {
  let shared = 0
  let total = 0

  for (const {text, sentences} of paragraphs) {
    const expected = boundaries(sentences)
    const found = boundaries(split(text))
    shared += found.filter((offset) => expected.includes(offset)).length
    total += found.length + expected.length
  }

  return ((200 * shared) / total).toFixed(1)
}

/** Get the boundaries inside a paragraph, counted without white space. */
function boundaries(sentences) {
  let offset = 0
  const sizes = sentences.map((sentence) => squeeze(sentence).length)
  return sizes
    .filter(Boolean)
    .map((size) => (offset += size))
    .slice(0, -1)
}
