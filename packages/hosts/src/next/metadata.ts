import type {
  ExportNamedDeclaration,
  Expression,
  Pattern,
  Program,
  Property,
  VariableDeclarator
} from 'estree'
import type {Root, RootContent} from 'mdast'

/** The `metadata` that an MDX page exports, or could. */
export class Metadata {
  /** Whether a description can be added: Next.js takes either `metadata` or `generateMetadata`. */
  readonly isOpen: boolean
  /** Its fields that are plain strings. */
  readonly fields: Record<string, unknown> = {}
  readonly #tree: Root
  readonly #declarator: VariableDeclarator | undefined

  constructor(tree: Root) {
    const statements = tree.children.flatMap((node) =>
      (node.type as string) === 'mdxjsEsm'
        ? ((node.data as {estree?: Program} | undefined)?.estree?.body ?? [])
        : []
    )
    const exported = statements.filter(
      (each) => each.type === 'ExportNamedDeclaration'
    )
    const mentions = (name: string) =>
      statements
        .flatMap(bindingsOf)
        .some((each) => namesIn(each).includes(name))

    this.#tree = tree
    this.#declarator = exported
      .flatMap(({declaration}) =>
        declaration?.type === 'VariableDeclaration'
          ? declaration.declarations
          : []
      )
      .find(({id}) => id.type === 'Identifier' && id.name === 'metadata')

    const init = this.#declarator?.init
    for (const each of init?.type === 'ObjectExpression'
      ? init.properties
      : []) {
      if (each.type === 'Property' && each.value.type === 'Literal')
        this.fields[propertyName(each)] = each.value.value
    }

    this.isOpen =
      !mentions('generateMetadata') &&
      !statements.some(({type}) => type === 'ExportAllDeclaration') &&
      (this.#declarator ? !this.fields.description : !mentions('metadata'))
  }

  /** Add a description, beneath all that the page has put there. */
  describe(text: string): void {
    const value: Expression = {type: 'Literal', value: text}
    const property = propertyOf('description', value)
    const own = this.#declarator?.init
    const spread = own ? [{type: 'SpreadElement', argument: own} as const] : []
    const fields: Expression = {
      type: 'ObjectExpression',
      properties:
        'description' in this.fields
          ? [...spread, property]
          : [property, ...spread]
    }
    // Another plugin made this one, and may look for it again as it left it.
    if (this.#declarator && !('start' in this.#declarator)) {
      if (own?.type === 'ObjectExpression') own.properties.push(property)
      else this.#declarator.init = fields
      return
    }

    // Under webpack, Next.js 16 takes an MDX page for a client component and refuses a plain `export const metadata`.
    const declarator: VariableDeclarator = {
      type: 'VariableDeclarator',
      id: {
        type: 'ObjectPattern',
        properties: [
          propertyOf('metadata', {type: 'Identifier', name: 'metadata'})
        ]
      },
      init: {
        type: 'ObjectExpression',
        properties: [propertyOf('metadata', fields)]
      }
    }

    if (this.#declarator)
      return void Object.assign(this.#declarator, declarator)

    const statement: ExportNamedDeclaration = {
      type: 'ExportNamedDeclaration',
      declaration: {
        type: 'VariableDeclaration',
        kind: 'const',
        declarations: [declarator]
      },
      specifiers: [],
      attributes: []
    }
    const estree: Program = {
      type: 'Program',
      sourceType: 'module',
      body: [statement]
    }
    this.#tree.children.push({
      type: 'mdxjsEsm',
      value: '',
      data: {estree}
    } as unknown as RootContent)
  }
}

/** List the names in an identifier, or in a pattern that takes an object or a list apart. */
function namesIn(node: Pattern | Expression | null): string[] {
  if (node?.type === 'Identifier') return [node.name]
  if (node?.type === 'Literal') return [String(node.value)]
  if (node?.type === 'ArrayPattern') return node.elements.flatMap(namesIn)
  if (node?.type === 'AssignmentPattern') return namesIn(node.left)
  if (node?.type === 'RestElement') return namesIn(node.argument)
  return node?.type === 'ObjectPattern'
    ? node.properties.flatMap((each) =>
        namesIn(each.type === 'Property' ? each.value : each)
      )
    : []
}

/** Get the parts of a statement that hold the names it imports, declares or exports. */
function bindingsOf(
  statement: Program['body'][number]
): Array<Pattern | Expression> {
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map(({local}) => local)
  if (statement.type !== 'ExportNamedDeclaration') return []
  const {declaration, specifiers} = statement
  if (!declaration) return specifiers.map(({exported}) => exported)
  return declaration.type === 'VariableDeclaration'
    ? declaration.declarations.map(({id}) => id)
    : [declaration.id]
}

function propertyOf<Value extends Property['value']>(
  name: string,
  value: Value
): Property & {kind: 'init'; method: false; value: Value} {
  return {
    type: 'Property',
    kind: 'init',
    key: {type: 'Identifier', name},
    value,
    computed: false,
    method: false,
    shorthand: false
  }
}

function propertyName({computed, key}: Property): string {
  return key.type === 'Literal'
    ? String(key.value)
    : key.type === 'Identifier' && !computed
      ? key.name
      : ''
}
