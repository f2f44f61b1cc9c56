// Prints trees in a compact form with every grouping written out, so that a test can state a whole parse.
import { createSourceFile, offsetAt } from "../../src/source/source-file.ts";
import { parseFile } from "../../src/lower/index.ts";

const all = (nodes, show, separator = ", ") => nodes.map((node) => show(node)).join(separator);
const dotted = (names) => all(names, (name) => name.text, ".");

function showType(type) {
  switch (type.kind) {
    case "named":
      return type.name.text + (type.args.length > 0 ? `(${all(type.args, showType)})` : "");
    case "variable":
      return type.name === null ? "_" : `'${type.name}`;
    case "function":
      return `(${all(type.parameters, showType)} -> ${showType(type.result)})`;
    case "record":
      return `{${all(type.fields, (field) => `${field.name.text}: ${showType(field.type)}`)}${type.open ? " ..." : ""}}`;
    case "tuple":
      return `tuple(${all(type.items, showType)})`;
    case "sum":
      return `(${all(type.cases, showType, " or ")}${type.open ? " or ..." : ""})`;
    case "forall":
      return `forall(${type.variables}). ${showType(type.body)}`;
    default:
      return "?";
  }
}

function showPattern(pattern) {
  switch (pattern.kind) {
    case "wildcard":
      return "_";
    case "variable":
      return pattern.name.text;
    case "int":
    case "float":
    case "string":
      return JSON.stringify(pattern.value);
    case "record":
      return `{${all(pattern.fields, (field) => `${field.name.text}: ${showPattern(field.pattern)}`)}${pattern.open ? " ..." : ""}}`;
    case "tuple":
      return `tuple(${all(pattern.items, showPattern)})`;
    case "list":
      return `[${all(pattern.items, showPattern)}${pattern.tail ? ` | ${showPattern(pattern.tail)}` : ""}]`;
    case "alias":
      return `(${showPattern(pattern.pattern)} as ${pattern.name.text})`;
    case "or":
      return all(pattern.alternatives, showPattern, " | ");
    case "annotated":
      return `(${showPattern(pattern.pattern)} : ${showType(pattern.type)})`;
    default:
      return "?";
  }
}

const showPart = (part) => (typeof part === "string" ? JSON.stringify(part) : show(part));
const showSubPath = (path) =>
  all(
    path,
    (step) => (step.kind === "field" ? step.name.text : step.kind === "each" ? "[_]" : `[${show(step.key)}]`),
    ".",
  );

function showQuery(query) {
  if (query.kind === "compare") return `${query.operator} ${show(query.value)}`;
  if (query.kind === "at") return `${showSubPath(query.path)} ${showQuery(query.query)}`;
  if (query.kind === "not") return `not(${showQuery(query.query)})`;
  return query.kind === "exists" ? "exists" : `${query.kind}(${all(query.queries, showQuery)})`;
}

function showStep(step) {
  if (step.kind === "field") return `/${step.name.text}`;
  if (step.kind === "key") return `[key ${show(step.key)}]`;
  if (step.kind === "projection") return `.{${all(step.fields, showSubPath)}}`;
  if (step.kind === "primaryKey") return `[{${all(step.fields, (name) => name.text)}}]`;
  if (step.kind !== "query") return `[${step.kind}]`;
  const { skip, limit, order } = step.options;
  const keys = all(
    order,
    ({ path, direction }) => `${showSubPath(path)} ${direction.kind ? show(direction) : direction}`,
  );
  const parts = [step.query && showQuery(step.query), skip && `skip ${show(skip)}`, limit && `limit ${show(limit)}`];
  return `[${[...parts, keys && `order ${keys}`].filter(Boolean).join("; ")}]`;
}

function showUpdate(update) {
  if (update.kind === "increment") return `add ${update.sign}${update.amount ? ` * ${show(update.amount)}` : ""}`;
  if (update.kind !== "fields") return update.kind + (update.value ? ` ${show(update.value)}` : "");
  return `fields(${all(update.fields, (field) => `${showSubPath(field.path)} ${showUpdate(field.update)}`)})`;
}

function showItem({ name, prefix = "", suffix = "", atom }) {
  const shown = {
    text: () => show(atom.text) + (atom.ignoreCase ? "~" : ""),
    anyCharacter: () => ".",
    characters: () => `[${all(atom.ranges, (range) => range.join("-"), " ")}]`,
    parser: () => show(atom.parser),
  }[atom.kind]();
  return `${name ? `${name.text}=` : ""}${prefix}${shown}${suffix}`;
}

const printers = {
  invalid: () => "?",
  int: (node) => String(node.value),
  float: (node) => `${node.value}f`,
  string: ({ parts }) =>
    parts.some((part) => part.kind) ? `string(${all(parts, showPart)})` : JSON.stringify(parts.join("")),
  variable: (node) => node.name.text,
  hook: (node) => node.name,
  hole: () => "_",
  field: (node) => `${show(node.record)}.${node.name.text}`,
  call: (node) => `${show(node.callee)}(${all(node.args, show)})`,
  operation: (node) => `(${show(node.left)} ${node.operator.name.text} ${show(node.right)})`,
  negation: (node) => `-(${show(node.operand)})`,
  lambda: (node) =>
    `fn(${all(node.parameters, showPattern)})${node.resultType ? `: ${showType(node.resultType)}` : ""} ${show(node.body)}`,
  record: (node) => `{${all(node.fields, (field) => `${field.name.text}: ${show(field.value)}`)}}`,
  update: (node) =>
    `{${show(node.record)} with ${all(node.fields, (field) => `${dotted(field.path)}: ${show(field.value)}`)}}`,
  tuple: (node) => `tuple(${all(node.items, show)})`,
  list: (node) => `[${all(node.items, show)}${node.tail ? ` | ${show(node.tail)}` : ""}]`,
  block: (node) => `block(${all([...node.statements, node.result], show, "; ")})`,
  if: (node) => `if(${all([node.condition, node.then, ...(node.otherwise ? [node.otherwise] : [])], show)})`,
  match: (node) =>
    `match(${show(node.subject)}; ${all(node.cases, (one) => `${showPattern(one.pattern)} -> ${show(one.body)}`, "; ")})`,
  annotated: (node) => `(${show(node.expression)} : ${showType(node.type)})`,
  module: (node) => `module(${all(node.bindings, show, "; ")})`,
  xhtml: (node) => {
    const attributes = all(
      node.attributes,
      ({ role, name, value }) => ` ${role === "plain" ? "" : `${role}:`}${name.text}=${show(value)}`,
      "",
    );
    return `<${node.tag?.text ?? ""}${attributes}>(${all(node.children, showPart)})`;
  },
  parser: (node) =>
    `parser(${all(node.alternatives, ({ items, action }) => all(items, showItem, " ") + (action ? ` -> ${show(action)}` : ""), " | ")})`,
  directive: (node) => `@${node.name.text}(${node.type ? showType(node.type) : all(node.args, show)})`,
  bypass: (node) => `%%${node.name}%%`,
  pathRead: (node) => `${node.mode}(${all(node.steps, showStep, "")})`,
  pathWrite: (node) =>
    `write(${all(node.steps, showStep, "")}, ${showUpdate(node.update)}${node.ifExists ? ", if it exists" : ""})`,
  binding: (node) =>
    `${showModifiers(node)}${showPattern(node.pattern)}${node.type ? ` : ${showType(node.type)}` : ""} = ${show(node.value)}`,
  recursive: (node) => `rec(${all(node.bindings, show, "; ")})`,
  statement: (node) => show(node.expression),
  package: (node) => `package ${node.name.text}`,
  import: (node) => `import ${all(node.patterns, (name) => name.text)}`,
  type: (node) =>
    `${showModifiers(node)}type ${node.name.text}${all(node.parameters, (name) => ` '${name.text}`, "")} = ${node.body ? showType(node.body) : "external"}`,
  database: (node) => `database ${node.name?.text ?? ""}(${all(node.entries, showEntry, "; ")})`,
};

const showModifiers = (node) =>
  all(node.modifiers, ({ name, type }) => `@${name}${type ? `(${showType(type)})` : ""} `, "");
const showEntry = ({ steps, type, defaultValue, full }) =>
  all(steps, showStep, "") +
  (type ? ` : ${showType(type)}` : "") +
  (defaultValue ? ` = ${show(defaultValue)}` : "") +
  (full ? " full" : "");

export function show(node) {
  return printers[node.kind](node);
}

export function parse(text, options = {}) {
  return parseFile(createSourceFile("main.opa", text), options);
}

/** The declarations of a text, a line each, and then its diagnostics. */
export function showFile(text, options = {}) {
  const { declarations, diagnostics } = parse(text, options);
  const problems = diagnostics.map(({ code, range }) => `! ${code} ${range.start.line}:${range.start.column}`);
  return [...declarations.map(show), ...problems].join("\n");
}

export function applyEdits(text, edits) {
  const source = createSourceFile("main.opa", text);
  const spans = edits.map(({ range, text }) => ({
    start: offsetAt(source, range.start),
    end: offsetAt(source, range.end),
    text,
  }));
  spans.sort((a, b) => b.start - a.start);
  return spans.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), source.text);
}
