// Most of a surface tree can be printed in either syntax. The forms that only one has, or that the other
// says in a more usual way, are rewritten here. The tree is changed in place, so it must be a reading of its own.
import { nodesUnder, type Node } from "../model/surface/children.ts";
import type {
  Action,
  Call,
  DatabaseDeclaration,
  Declaration,
  Directive,
  Expression,
  FieldUpdates,
  Name,
  RecordExpression,
  RecordField,
  RecordType,
  SurfaceFile,
  Syntax,
} from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { annotated, bindingOf, emptyRecord, variable, variablePattern } from "../syntax/build.ts";

/** `cases` has the offset of each `gt` in `if (c) {gt}` that is a case, which only the type checker can tell. */
export function translate(file: SurfaceFile, syntax: Syntax, cases?: ReadonlySet<number>): SurfaceFile {
  const isClassic = syntax === "classic";
  const headed = new Set<Expression>();
  // A node is visited before those under it, which are looked up only then.
  for (const node of nodesUnder(file.declarations)) {
    if (node.kind === "variable" && cases?.has(node.start))
      become(node, record(node, field(node.name.text, null, node)));
    if (isClassic) toClassic(node, headed);
    else toJsLike(node);
    if (!isClassic && (node.kind === "call" || node.kind === "directive")) braceConditionalStatements(node, file);
  }
  return {
    ...file,
    declarations: isClassic ? file.declarations.flatMap(splitDatabase) : joinDatabases(file.declarations),
  };
}

function become(node: Expression, replacement: Expression): void {
  Object.assign(node, replacement);
}

const nameAt = (text: string, at: number): Name => ({ text, start: at, end: at });

const field = (name: string, content: Expression | null, span: Span): RecordField => ({
  kind: "recordField",
  start: span.start,
  end: span.end,
  tilde: false,
  path: [nameAt(name, span.start)],
  type: null,
  value: content,
  headed: false,
});

const record = (span: Span, ...fields: RecordField[]): Expression => ({ ...emptyRecord(span), fields });

/** `Dom.name(argument)` */
function domCall(name: string, argument: Expression, { start, end }: Span): Expression {
  const callee: Expression = {
    kind: "field",
    start,
    end: start,
    record: variable(nameAt("Dom", start)),
    name: nameAt(name, start),
  };
  return { kind: "call", start, end, callee, args: [argument] };
}

function toClassic(node: Node, headed: Set<Expression>): void {
  switch (node.kind) {
    case "binding":
      node.headed &&= !node.type;
      if (node.headed) headed.add(node.value);
      break;
    case "recursive":
      if (node.bindings.length === 1) node.modifiers = [...node.modifiers, ...node.bindings[0].modifiers.splice(0)];
      break;
    case "module":
      if (node.lists.length === 0) break;
      become(node, {
        kind: "function",
        start: node.start,
        end: node.end,
        lists: node.lists,
        resultType: null,
        body: { ...node, lists: [] },
      });
      break;
    case "function":
      if (headed.has(node) || !node.resultType) break;
      node.body = { ...annotated(node.body, node.resultType), start: node.body.start };
      node.resultType = null;
      break;
    case "domValue":
      become(node, domCall("get_content", node.dom, node));
      break;
    case "action":
      if (node.starred && node.target === "content") node.target = "value";
      break;
  }
}

function toJsLike(node: Node): void {
  switch (node.kind) {
    case "binding": {
      const { value, pattern } = node;
      if (node.headed && value.kind === "function" && value.body.kind === "module" && !value.resultType) {
        node.value = { ...value.body, start: value.start, lists: value.lists };
      }
      const isSpecial = pattern.kind !== "variablePattern" || ["server", "css"].includes(pattern.name.text);
      if (value.kind === "module" && !isSpecial) node.headed = true;
      break;
    }
    case "record":
      node.fields = node.fields.map((field) => (field.kind === "recordField" ? toJsLikeField(field, node) : field));
      break;
    case "recordType":
      if (node.ofModule) spellOutMembers(node);
      break;
    case "fieldUpdates":
      moveTypesToValues(node);
      break;
    case "parser": {
      const { items, action } = node.alternatives.at(-1)!;
      const [{ atom, name, prefix, suffix }] = items;
      const takesAll = items.length === 1 && atom.kind === "anyCharacter" && suffix === "*" && !name && !prefix;
      if (takesAll && action && node.alternatives.length > 1)
        items[0] = { ...items[0], suffix: undefined, atom: { ...atom, kind: "defaultAtom" } };
      break;
    }
    case "list":
      node.items = node.items.map((item) =>
        item.kind === "action" && isContentOfValue(item) && !item.parenthesized ? transformation(item) : item,
      );
      break;
    case "action":
      if (isContentOfValue(node))
        become(
          node,
          domCall("transform", { kind: "list", start: node.start, end: node.end, items: [transformation(node)] }, node),
        );
      else node.starred = node.dom.kind !== "selector";
      break;
  }
}

/** An argument that starts with conditional statements needs its braces whether they are active or not. */
function braceConditionalStatements(call: Call | Directive, { conditionals, source }: SurfaceFile): void {
  const args = call.args ?? [];
  args.forEach((arg, index) => {
    const after = (args[index - 1] ?? (call.kind === "call" ? call.callee : call.name)).end;
    const marks = conditionals.find(({ marks: [first] }) => after <= first.start && first.start < arg.start)?.marks;
    const last = marks?.at(-1);
    if (!marks || !last || last.end > arg.end || /,\s*$/.test(source.text.slice(marks[0].end, last.start))) return;
    const block = arg.kind === "block" ? arg : { kind: "block" as const, end: arg.end, statements: [], result: arg };
    args[index] = { ...block, start: marks[0].start };
  });
}

/** `{dom} <- content`. In the JS-like syntax, `*dom = …` sets a value and not the content. */
function isContentOfValue(node: Action): boolean {
  return node.target === "content" && node.dom.kind !== "selector";
}

/** The `Dom.transformation` that an action stands for. */
function transformation({ start, end, dom, verb, value }: Action): Expression {
  return record(
    { start, end },
    field("jq", dom, dom),
    field("verb", record(verb, field(verb.name, null, verb)), verb),
    field("subject", record(value, field("content", value, value)), value),
  );
}

/** A type can only stand before a field that has a value. */
function toJsLikeField(field: RecordField, record: RecordExpression): RecordExpression["fields"][number] {
  const { path, type, value } = field;
  if (field.headed && value && path.length === 1) return bindingOf(variablePattern(path[0]), value, field, true);
  const name = path.at(-1)!;
  const implied = field.tilde || record.tilde ? variable(name) : emptyRecord(name);
  if (!type) return { ...field, headed: false };
  return { ...field, tilde: false, type: null, value: annotated(value ?? implied, type) };
}

/** Each member of `module {…}` has its type written. */
function spellOutMembers({ fields }: RecordType): void {
  for (const field of fields) {
    const {
      name,
      name: { start, end },
    } = field;
    field.type ??= field.tilde
      ? { kind: "namedType", start, end, name, args: [] }
      : { kind: "recordType", start, end, tilde: false, fields: [], rest: null, ofModule: false };
  }
}

function moveTypesToValues({ fields, tilde }: FieldUpdates): void {
  for (const field of fields) {
    const { type, update, start, end } = field;
    const last = field.path.at(-1)!;
    if (!type) continue;
    field.type = null;
    if (update?.kind === "fieldUpdates") update.type ??= type;
    else if (update?.kind === "set") update.value = annotated(update.value, type);
    else if (!update) {
      const value = (field.tilde || tilde) && last.kind === "fieldStep" ? variable(last.name) : emptyRecord(last);
      field.update = { kind: "set", start, end, value: annotated(value, type) };
      field.tilde = false;
    }
  }
}

/** `database shop { int /stock }` is `database shop = @mongo` and `db /shop/stock : int`. */
function splitDatabase(node: Declaration): Declaration[] {
  if (node.kind !== "database" || !node.name) return [node];
  const { start, name } = node;
  const lines = node.entries.map((entry): Declaration => {
    const steps = [{ kind: "fieldStep" as const, start: entry.start, end: entry.start, name }, ...entry.steps];
    return { ...node, start: entry.start, end: entry.end, name: null, entries: [{ ...entry, steps }] };
  });
  return [{ kind: "storage", start, end: name.end, name, storage: node.storage || "@mongo" }, ...lines];
}

/** The reverse, for the paths that directly follow the name of their database. */
function joinDatabases(declarations: Declaration[]): Declaration[] {
  const joined: Declaration[] = [];
  for (const node of declarations) {
    const last = joined.at(-1);
    if (node.kind === "storage" && node.name) {
      const storage = node.storage.startsWith("@") && node.storage !== "@mongo" ? node.storage : "";
      joined.push({ ...node, kind: "database", storage, entries: [] });
    } else if (node.kind === "database" && last?.kind === "database" && isUnder(node, last)) {
      const [entry] = node.entries;
      last.entries.push({ ...entry, start: node.start, steps: entry.steps.slice(1) });
      joined[joined.length - 1] = { ...last, end: node.end };
    } else joined.push(node);
  }
  return joined;
}

function isUnder({ entries }: DatabaseDeclaration, { name }: DatabaseDeclaration): boolean {
  const [first, second] = entries[0].steps;
  return first.kind === "fieldStep" && first.name.text === name?.text && second?.kind === "fieldStep";
}
