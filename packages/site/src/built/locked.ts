import type {Element, Root} from 'hast'
import {findAll} from 'rehype-topic/elements'
import {classesOf} from 'rehype-topic/names'
import {isHidden} from 'rehype-topic/scope'
import {isMain} from 'rehype-topic/weigh'
import {attributeOf, named, wordsIn} from './elements.js'

/** The marks of hexo-blog-encrypt, StatiCrypt, WordPress, and the plugins of Hugo and MkDocs. */
const encryptor =
  /^(?:hexo-blog-encrypt|staticrypt[\w-]*|post-password-form|(?:hugo|fixit)-(?:en|de)cryptor[\w-]*|mkdocs-encrypted-content)$/

/** Beside its form, a locked page has no more prose than this; a page about forms has. */
const longestPrompt = 200

/** Tell whether a page asks for a password in place of showing its text. */
export function isLocked(tree: Root): boolean {
  const isMarked = (each: Element) =>
    [...classesOf(each), attributeOf(each, 'id') ?? ''].some((name) =>
      encryptor.test(name)
    )
  if (findAll(tree, isMarked).length > 0) return true

  const [main] = findAll(tree, (each) => isHidden(each) || isMain(each)).filter(
    (each) => !isHidden(each)
  )
  const shown = findAll(
    main ?? tree,
    (each) => isHidden(each) || named('p', 'pre', 'input')(each)
  ).filter((each) => !isHidden(each))

  return (
    shown.some(({properties}) => properties.type === 'password') &&
    !shown.some(named('pre')) &&
    shown.map(wordsIn).join('').length < longestPrompt
  )
}
