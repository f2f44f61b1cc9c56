// Fresh copies of a generalised type, and the structure behind a name. Nothing here changes the type it is given.
import {
  find,
  forallType,
  GENERIC,
  GROUND,
  isEmptyRow,
  partsOf,
  TOP_LEVEL,
  variable,
  type ForallType,
  type NamedType,
  type Type,
  type TypeDefinition,
  type TypeNode,
  type TypeVariable,
} from "./type.ts";

/** From each generic node to its copy. */
export type Instantiation = Map<TypeNode, TypeNode>;

/** Written out for the common kinds, because a spread that meets many shapes is slow and makes yet more shapes. */
function shallowCopy(type: TypeNode, level: number): TypeNode {
  const { kind } = type;
  if (kind === "function") return { kind, level, link: null, parameters: type.parameters, result: type.result };
  if (kind === "named") return { kind, level, link: null, definition: type.definition, args: type.args };
  if (kind === "sum") return { kind, level, link: null, cases: type.cases, open: type.open };
  if (kind === "row") return { kind, level, link: null, fields: type.fields, open: type.open, key: type.key };
  if (kind !== "variable") return { ...type, level };
  return { kind, level, link: null, constraint: type.constraint, rigid: type.rigid, rank: type.rank };
}

type Sharing = (type: Type) => Type;

function copy<Node extends TypeNode>(node: Node, level: number, copies: Instantiation, shared?: Sharing): Node;
function copy(node: TypeNode, level: number, copies: Instantiation, shared?: Sharing): TypeNode {
  const type = find(node);
  if (type.level === GROUND) return type;
  const known = copies.get(type);
  if (known) return known;
  if (type.level !== GENERIC && !(shared && type.kind === "row")) return shared?.(type as Type) ?? type;

  // The copy is registered before its parts are made, since they may lead back to it.
  const made = shallowCopy(type, level);
  copies.set(type, made);
  switch (made.kind) {
    case "function":
      made.parameters = copyAll(made.parameters, level, copies, shared);
      made.result = copy(made.result, level, copies, shared);
      break;
    case "sum":
      made.cases = copyAll(made.cases, level, copies, shared);
      break;
    case "row": {
      const fields = new Map<string, Type>();
      for (const [name, field] of made.fields) fields.set(name, copy(field, level, copies, shared));
      made.fields = fields;
      break;
    }
    case "named":
    case "forall":
      made.args = copyAll(made.args, level, copies, shared);
      break;
  }
  return made;
}

function copyAll<Node extends TypeNode>(nodes: Node[], level: number, copies: Instantiation, shared?: Sharing): Node[] {
  return nodes.map((node) => copy(node, level, copies, shared));
}

export function instantiate(type: Type, level: number, copies: Instantiation = new Map()): Type {
  return copy(type, level, copies);
}

function substitute(body: Type, parameters: Type[], args: Type[], level: number, copies: Instantiation): Type {
  parameters.forEach((parameter, index) => copies.set(parameter, args[index]));
  return instantiate(body, level, copies);
}

/** What a name stands for; null for an external type. */
export function expandName({ definition: { body, parameters }, args, level }: NamedType): Type | null {
  if (body === null || parameters.length === 0) return body;
  return substitute(body, parameters, args, Math.min(Math.max(level, TOP_LEVEL), GENERIC - 1), new Map());
}

/** Follows names until a structure, an external type, or a name that `stopAt` wants. */
export function expand(type: Type, stopAt?: (definition: TypeDefinition) => boolean): Type {
  for (;;) {
    const found = find(type);
    const next = found.kind === "named" && !stopAt?.(found.definition) ? expandName(found) : null;
    if (next === null) return found;
    type = next;
  }
}

export function instantiateForall({ template, args }: ForallType, level: number): Type {
  return substitute(template.body, template.parameters, args, level, new Map());
}

/** An instance whose variables fit nothing but themselves. */
export function rigidInstance({ template, args }: ForallType, level: number): Type {
  const copies: Instantiation = new Map();
  const instance = substitute(template.body, template.parameters, args, level, copies);
  for (const [original, made] of copies) {
    if (original.kind === "variable" && !template.parameters.includes(original)) (made as TypeVariable).rigid = true;
  }
  return instance;
}

/** Wraps a generalised type, so that it stays polymorphic as the field of a record. */
export function quantify(type: Type): Type {
  if (find(type).level !== GENERIC) return type;
  const placeholders = new Map<Type, TypeVariable>();
  const body = copy(type, GENERIC, new Map(), (outer) => {
    if (!placeholders.has(outer)) placeholders.set(outer, variable(GENERIC));
    return placeholders.get(outer)!;
  });
  return forallType({ parameters: [...placeholders.values()], body }, [...placeholders.keys()]);
}

/** The type variables that occur in a type. */
export function variablesOf(type: Type): TypeVariable[] {
  const seen = new Set<TypeNode>([find(type)]);
  for (const node of seen) {
    if (node.level !== GROUND) for (const part of partsOf(node)) seen.add(find(part));
  }
  return [...seen].filter((node) => node.kind === "variable");
}

export function isVoid(type: Type): boolean {
  const found = expand(type);
  return found.kind === "sum" && found.cases.length === 1 && isEmptyRow(find(found.cases[0]));
}

/** A sum whose values may have more cases or fields than it lists. */
export function isIncomplete(node: TypeNode): boolean {
  return node.kind === "sum" && (node.open || node.cases.some((row) => find(row).open));
}
