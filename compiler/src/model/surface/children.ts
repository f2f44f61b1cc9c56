import type * as Surface from "./index.ts";

export type Node =
  | Surface.Declaration
  | Surface.TypeDefinition
  | Surface.Modifier
  | Surface.Expression
  | Surface.Text
  | Surface.Insert
  | Surface.MatchCase
  | Surface.Branch
  | Surface.RecordField
  | Surface.Pattern
  | Surface.FieldPattern
  | Surface.TypeExpression
  | Surface.FieldType
  | Surface.Attribute
  | Surface.MarkupComment
  | Surface.CssProperty
  | Surface.CssRule
  | Surface.CssText
  | Surface.ParserAlternative
  | Surface.ParserItem
  | Surface.ParserAtom
  | Surface.XmlRule
  | Surface.XmlPattern
  | Surface.XmlNodes["subject"]
  | Surface.XmlAttribute
  | Surface.DatabaseEntry
  | Surface.DeclaredStep
  | Surface.PathStep
  | Surface.ProjectedField
  | Surface.Query
  | Surface.QueryOption
  | Surface.OrderKey
  | Surface.Update
  | Surface.FieldUpdate;

/** A word that stands in place of a node, such as the `"*"` of a suffix, is no child. */
function nodes(...parts: (Node | Node[] | string | null | undefined)[]): Node[] {
  return parts.flatMap((part) => (part && typeof part !== "string" ? part : []));
}

/** The nodes directly under `node`. Their order in the source depends on the syntax, so this does not follow it. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case "package":
    case "import":
    case "storage":
    case "invalid":
    case "int":
    case "float":
    case "text":
    case "variable":
    case "hole":
    case "position":
    case "bypass":
    case "size":
    case "color":
    case "address":
    case "markupComment":
    case "wildcard":
    case "variablePattern":
    case "constantPattern":
    case "stringPattern":
    case "variableType":
    case "anyCharacter":
    case "defaultAtom":
    case "characters":
    case "xmlAny":
    case "fieldStep":
    case "eachStep":
    case "primaryKey":
    case "freshKey":
    case "allFields":
    case "exists":
    case "pop":
    case "shift":
      return [];

    case "types":
      return nodes(node.modifiers, node.definitions);
    case "typeDefinition":
      return nodes(node.modifiers, node.body);
    case "modifier":
    case "directive":
      return nodes(node.type, node.args);
    case "binding":
      return nodes(node.modifiers, node.type, node.pattern, node.value);
    case "recursive":
      return nodes(node.modifiers, node.bindings);
    case "statement":
      return [node.expression];

    case "string":
    case "cssText":
      return node.parts;
    case "field":
    case "method":
      return [node.record];
    case "call":
      return nodes(node.callee, node.args);
    case "operations":
      return [node.first, ...node.links.map(({ operand }) => operand)];
    case "formatted":
      return [node.subject, ...node.cases.map(({ message }) => message)];
    case "negation":
      return [node.operand];
    case "function":
      return nodes(node.lists.flat(), node.resultType, node.body);
    case "functionOfCases":
      return node.cases;
    case "match":
      return nodes(node.subject, node.cases);
    case "case":
      return [node.pattern, node.body];
    case "record":
      return nodes(node.base, node.fields);
    case "recordField":
      return nodes(node.type, node.value);
    case "block":
      return nodes(node.statements, node.result);
    case "if":
      return nodes(node.branches, node.otherwise);
    case "branch":
      return [node.condition, node.then];
    case "annotated":
    case "coercion":
      return [node.expression, node.type];
    case "module":
      return nodes(node.lists.flat(), node.members);
    case "list":
    case "listPattern":
      return nodes(node.items, node.tail);
    case "tuple":
    case "tuplePattern":
    case "tupleType":
    case "markup":
    case "xmlText":
      return node.items;
    case "insert":
    case "attribute":
    case "cssProperty":
    case "xmlAttribute":
    case "compare":
    case "skip":
    case "limit":
    case "set":
    case "append":
    case "appendAll":
    case "remove":
    case "removeAll":
      return nodes(node.value);

    case "recordPattern":
    case "recordType":
    case "projection":
      return node.fields;
    case "fieldPattern":
    case "annotatedPattern":
      return nodes(node.type, node.pattern);
    case "aliasPattern":
      return [node.pattern];
    case "namedType":
      return node.args;
    case "functionType":
      return nodes(node.parameters, node.result);
    case "fieldType":
      return nodes(node.type);
    case "sumType":
      return node.cases;
    case "forallType":
      return [node.body];

    case "element":
    case "xmlElement":
      return nodes(node.attributes, node.children);
    case "selector":
      return [node.name];
    case "domValue":
      return [node.dom];
    case "action":
      return nodes(node.dom, node.target, node.value);
    case "cssProperties":
      return node.properties;
    case "cssSheet":
    case "xmlGroup":
      return node.rules;
    case "cssRule":
      return [node.selectors, node.body];

    case "orPattern":
    case "parser":
    case "groupAtom":
      return node.alternatives;
    case "alternative":
      return nodes(node.items, node.action);
    case "parserItem":
      return [node.atom];
    case "textAtom":
      return [node.text];
    case "namedAtom":
      return [node.parser];
    case "xmlParser":
      return [node.group];
    case "xmlRule":
      return nodes(node.patterns, node.action);
    case "xmlNodes":
      return nodes(node.subject, node.suffix);

    case "database":
      return node.entries;
    case "entry":
      return nodes(node.type, node.steps, node.defaultValue);
    case "path":
      return nodes(node.steps, node.update);
    case "keyStep":
      return [node.key];
    case "queryStep":
      return nodes(node.query, node.options);
    case "projectedField":
      return nodes(node.path, node.projection);
    case "junction":
      return node.queries;
    case "not":
      return [node.query];
    case "at":
      return nodes(node.path, node.query);
    case "order":
      return node.keys;
    case "orderKey":
      return nodes(node.path, node.direction);
    case "increment":
      return nodes(node.amount);
    case "fieldUpdates":
      return nodes(node.whole, node.fields, node.type);
    case "fieldUpdate":
      return nodes(node.path, node.type, node.update);
  }
}

/** `roots` and every node under them, in no particular order. It does not recurse, so any height will do. */
export function* nodesUnder(roots: readonly Node[]): Generator<Node> {
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of childrenOf(node)) pending.push(child);
  }
}
