import {checkDepth} from '@unified-topic/core'
import type {Root} from 'hast'
import {html, type Token, type TreeAdapter} from 'parse5'
import {ElementNode, flat, LiteralNode, propertiesOf} from './nodes.js'

type Parent = ElementNode | Root
type Child = ElementNode | LiteralNode

/** The kinds of node, as parse5 wants them named. */
export interface Kinds {
  node: Child | Root
  parentNode: Parent
  childNode: Child
  document: Root
  documentFragment: Root
  element: ElementNode
  commentNode: LiteralNode
  textNode: LiteralNode
  template: ElementNode
  documentType: never
}

const childrenOf = (parent: Parent) => parent.children as Child[]

/** Make parse5 build hast at once, which takes far less memory than converting its own tree. */
export function hastAdapter(): TreeAdapter<Kinds> {
  const contents = new Map<ElementNode, Root>()
  let mode = html.DOCUMENT_MODE.NO_QUIRKS
  let depth = 0
  let emptied: Parent | undefined

  function insert(parent: Parent, node: Child, before?: Child): void {
    const children = childrenOf(parent)
    if (node instanceof ElementNode) node.parent = parent
    settle(children.at(-1))
    if (before) children.splice(children.lastIndexOf(before), 0, node)
    else children.push(node)
  }

  function insertText(parent: Parent, text: string, before?: Child): void {
    const children = childrenOf(parent)
    const previous =
      children[(before ? children.lastIndexOf(before) : children.length) - 1]
    // Scripts and styles are most of many pages, and only formulas among them are read.
    const value =
      parent.type === 'element' &&
      (parent.tagName === 'script' || parent.tagName === 'style') &&
      !String(parent.properties.type).startsWith('math/')
        ? ''
        : text

    if (previous?.type !== 'text')
      return insert(parent, new LiteralNode('text', value), before)
    const {length} = previous.value
    previous.value += value
    if (length >> 20 !== previous.value.length >> 20) settle(previous)
  }

  return {
    createDocument: () => ({type: 'root', children: []}),
    createDocumentFragment: () => ({type: 'root', children: []}),
    createElement: (name, namespace, attributes) =>
      new ElementNode(name, namespace, attributes),
    createCommentNode: (value) => new LiteralNode('comment', flat(value)),
    createTextNode: (value) => new LiteralNode('text', value),
    appendChild: insert,
    insertBefore: insert,
    insertText,
    insertTextBefore: insertText,
    detachNode(node) {
      // Only elements know their parent; a text is detached as the first child of one.
      const parent = node instanceof ElementNode ? node.parent : emptied
      if (parent) childrenOf(parent).splice(childrenOf(parent).indexOf(node), 1)
      if (node instanceof ElementNode) node.parent = null
    },
    getFirstChild: (parent) => childrenOf((emptied = parent))[0] ?? null,
    adoptAttributes(element, attributes) {
      element.properties = {
        ...propertiesOf(attributes, element.namespace),
        ...element.properties
      }
    },
    setTemplateContent: (template, content) =>
      void contents.set(template, content),
    getTemplateContent: (template) => contents.get(template)!,
    setDocumentType: () => undefined,
    setDocumentMode: (_, given) => void (mode = given),
    getDocumentMode: () => mode,
    getChildNodes: childrenOf,
    getParentNode: (node) => (node instanceof ElementNode ? node.parent : null),
    getAttrList: ({properties}) =>
      Object.entries(properties).map(([name, value]) => ({
        name,
        value: String(value)
      })),
    getTagName: ({tagName}) => tagName,
    getNamespaceURI: ({namespace}) => namespace as html.NS,
    getTextNodeContent: ({value}) => value,
    getCommentNodeContent: ({value}) => value,
    getDocumentTypeNodeName: () => '',
    getDocumentTypeNodePublicId: () => '',
    getDocumentTypeNodeSystemId: () => '',
    isTextNode: (node): node is LiteralNode => node.type === 'text',
    isCommentNode: (node): node is LiteralNode => node.type === 'comment',
    isElementNode: (node) => node instanceof ElementNode,
    isDocumentTypeNode: (node): node is never =>
      (node.type as string) === 'doctype',
    setNodeSourceCodeLocation(node, location) {
      if (node.type === 'root' || !location) return
      node.start = location.startOffset
      node.end = location.endOffset
    },
    // The parser asks only whether there is one.
    getNodeSourceCodeLocation: (node) =>
      node.type === 'root' || node.start === -1 ? null : someLocation,
    updateNodeSourceCodeLocation(node, {endOffset}) {
      if (node.type !== 'root' && endOffset !== undefined) node.end = endOffset
    },
    // The parser's time grows with the square of the depth, so it is stopped here.
    onItemPush: () => checkDepth(++depth),
    onItemPop(element) {
      depth--
      settle(childrenOf(element).at(-1))
      // An array that has grown keeps room for sixteen more.
      if (element.children.length < 16)
        element.children = element.children.slice()
    }
  }
}

const someLocation = {} as Token.ElementLocation

function settle(node: Child | undefined): void {
  if (node?.type === 'text') flat(node.value)
}
