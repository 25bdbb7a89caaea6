import type {Element, Root} from 'hast'
import {select} from 'hast-util-select'
import {findAll} from 'rehype-topic/elements'
import {isMain} from 'rehype-topic/weigh'
import {isHidden, named, wordsIn} from './elements.js'

const controlRoles =
  /^(?:alertdialog|dialog|menu|menubar|search|toolbar|tooltip)$/

/** Find the element that holds a page's content, by its owner's word or by the web's standards; else that is its body. */
export function regionOf(
  tree: Root,
  mainSelector: string | undefined
): Element {
  const chosen = mainSelector && select(mainSelector, tree)
  if (chosen) return chosen

  const body = findAll(tree, named('body', 'frameset'))[0]!
  const [main, other] = findAll(
    body,
    (each) => isHidden(each) || isMain(each)
  ).filter((each) => !isHidden(each))
  // Some pages mark an empty shell and keep their text beside it, or mark every post of a list.
  return main && !other && hasText(main) ? main : body
}

/** Tell whether the standards say that an element only leads elsewhere or controls the page. */
export function isNavigation(element: Element): boolean {
  const {properties, tagName} = element
  if (tagName === 'search' || controlRoles.test(String(properties.role)))
    return true
  // A `<nav>` that was never closed holds the page, and one of tabs holds their labels.
  return (
    (tagName === 'nav' || properties.role === 'navigation') &&
    !findAll(
      element,
      (each) =>
        /^(?:article|main|pre)$/.test(each.tagName) ||
        each.properties.role === 'tab'
    )[0]
  )
}

function hasText(element: Element): boolean {
  return element.children.some((child) =>
    child.type === 'element'
      ? hasText(child)
      : child.type === 'text' && wordsIn(child) !== ''
  )
}
