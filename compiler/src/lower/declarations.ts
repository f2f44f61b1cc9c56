import type { Binding, Declaration, Expression, Modifier, Statement, TypeDeclaration } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { modifierSynonyms } from "../syntax/directives.ts";
import { hookCall, isHookCall } from "./build.ts";
import { lowerEntry } from "./database.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerPattern } from "./patterns.ts";
import { lowerType } from "./types.ts";

export function lowerDeclaration(node: Surface.Declaration, source: SourceFile): Declaration[] {
  const { start, end } = node;
  switch (node.kind) {
    case "package":
      return [node];
    case "import":
      if (node.keyword === "import-plugin")
        return [{ kind: "import", start, end, patterns: [], plugins: node.patterns }];
      return [{ kind: "import", start, end, patterns: node.patterns }];
    case "types":
      return node.definitions.map((definition) => lowerTypeDefinition(definition, node.modifiers));
    case "storage":
      return node.name ? [{ kind: "database", start, end, name: node.name, entries: [] }] : [];
    case "database":
      return [
        { kind: "database", start, end, name: node.name, entries: node.entries.map((one) => lowerEntry(one, source)) },
      ];
    case "binding":
      return node.headed ? [lowerBinding(node, source)] : expandSpecialName(lowerBinding(node, source));
    case "recursive":
    case "statement":
      return [lowerStatement(node, source)];
  }
}

function lowerTypeDefinition(node: Surface.TypeDefinition, shared: Surface.Modifier[]): TypeDeclaration {
  const { start, end, name, doc } = node;
  const parameters = node.parameters.map((one, index) => (one.text ? one : { ...one, text: `$unused${index}` }));
  const body = node.body && lowerType(node.body);
  const modifiers = lowerModifiers([...shared, ...node.modifiers]);
  return { kind: "type", start, end, name, parameters, body, modifiers, doc };
}

function lowerModifiers(modifiers: Surface.Modifier[]): Modifier[] {
  const lowered: Modifier[] = [];
  for (const { start, end, name: written, type } of modifiers) {
    for (const name of modifierSynonyms.get(written) ?? [written]) {
      lowered.push({ start, end, name, type: type && lowerType(type) });
    }
  }
  return lowered;
}

/** At the top level, `server = …` starts a server and `css = …` registers style sheets. */
function expandSpecialName(binding: Binding): Statement[] {
  const { start, end, pattern, value } = binding;
  if (pattern.kind !== "variable") return [binding];
  const call = (hook: string, argument: Expression): Statement => ({
    kind: "statement",
    start,
    end,
    expression: hookCall(hook, [argument], binding),
  });
  if (pattern.name.text === "server") return [call("add_server", value)];
  if (pattern.name.text !== "css") return [binding];
  if (value.kind === "list" && !value.tail) return value.items.map((item) => call("register_css", item));
  return [call(isHookCall(value, "css_sheet") ? "register_css" : "register_all_css", value)];
}

export function lowerStatement(node: Surface.Statement, source: SourceFile): Statement {
  const { start, end } = node;
  switch (node.kind) {
    case "binding":
      return lowerBinding(node, source);
    case "recursive":
      return { kind: "recursive", start, end, bindings: lowerBindings(node, source) };
    case "statement":
      return { kind: "statement", start, end, expression: lowerExpression(node.expression, source) };
  }
}

export function lowerBindings(node: Surface.Binding | Surface.RecursiveBindings, source: SourceFile): Binding[] {
  if (node.kind === "binding") return [lowerBinding(node, source)];
  return node.bindings.map((one) => lowerBinding({ ...one, modifiers: [...node.modifiers, ...one.modifiers] }, source));
}

function lowerBinding(node: Surface.Binding, source: SourceFile): Binding {
  return {
    kind: "binding",
    start: node.start,
    end: node.end,
    pattern: lowerPattern(node.pattern),
    type: node.type && lowerType(node.type),
    value: lowerExpression(node.value, source),
    modifiers: lowerModifiers(node.modifiers),
    doc: node.doc,
  };
}
