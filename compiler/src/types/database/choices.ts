// Looking up one name of a path. Each look-up is also noted for the editor.
import { unknownField, unknownPath } from "../../diagnostics/messages/database-paths.ts";
import { closestName, type Suggestion } from "../../diagnostics/suggest.ts";
import type { Name } from "../../model/ast.ts";
import { typeOfNode, type Group, type PathChoice, type SchemaNode } from "../../model/schema.ts";
import type { Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";

export function chooseMember(checker: Checker, group: Group, name: Name): SchemaNode | undefined {
  mention(checker, name, group.members, (member) => ({
    path: member.path,
    type: typeOfNode(member),
    declaration: member.site && { file: member.site.file.source, span: member.site.span },
  }));
  const member = group.members.get(name.text);
  if (member === undefined && name.text !== "") {
    const suggestion = suggest(checker, name, group.members, typeOfNode) ?? inSomeDatabase(group, name);
    checker.report(name, unknownPath(group.path, name, [...group.members.keys()], suggestion));
  }
  return member;
}

/** `/stock` for `/shop/stock`. */
function inSomeDatabase({ members }: Group, name: Name): Suggestion | undefined {
  const outer = [...members].find(([, member]) => member.kind === "group" && member.members.has(name.text));
  return outer && { name: `${outer[0]}/${name.text}` };
}

export function chooseField(
  checker: Checker,
  owner: { path: string; type: Type; fields: Map<string, Type> },
  name: Name,
): Type | undefined {
  const { path, fields } = owner;
  mention(checker, name, fields, (type, field) => ({ path: `${path}/${field}`, type, declaration: null }));
  const type = fields.get(name.text);
  if (type === undefined && name.text !== "") {
    const suggestion = suggest(checker, name, fields, (field) => field);
    checker.report(name, unknownField(path, checker.printer().print(owner.type), name, [...fields.keys()], suggestion));
  }
  return type;
}

function suggest<T>(
  checker: Checker,
  name: Name,
  known: Map<string, T>,
  typeOf: (entry: T) => Type,
): Suggestion | undefined {
  const closest = closestName(name.text, known.keys());
  return closest === undefined
    ? undefined
    : { name: closest, type: checker.printer().print(typeOf(known.get(closest)!)) };
}

function mention<T>(
  checker: Checker,
  name: Name,
  known: Map<string, T>,
  describe: (entry: T, name: string) => PathChoice,
): void {
  const choices = (): Map<string, PathChoice> =>
    new Map([...known].map(([text, entry]) => [text, describe(entry, text)]));
  checker.schema.mentions.push({ file: checker.file.source, span: name, name: name.text, choices });
}
