// The word at the cursor is replaced by a placeholder. Where that lands in the tree says what could stand there.
import type { Name } from "../model/ast.ts";
import { targetOf } from "../model/symbols.ts";
import { offsetAt, rangeOf, positionAt, type Span } from "../source/source-file.ts";
import { isDigit, isWordPart } from "../syntax/characters.ts";
import * as choices from "./completion-items.ts";
import {
  openDocument,
  openEdited,
  PLACEHOLDER,
  readSource,
  typeOf,
  type Document,
  type Workspace,
} from "./document.ts";
import { matchedType } from "./pattern-types.ts";
import type { EditorAnswers, Place } from "./protocol.ts";
import { nodesNear, type TreeNode } from "./tree.ts";

interface Proposal {
  items: choices.Item[];
  /** Where the replaced text starts, if before the word: the names of types and packages have dots. */
  start?: number;
}

export function complete(workspace: Workspace, { path, position }: Place): EditorAnswers["completion"] {
  const source = readSource(workspace, path);
  if (!source) return { range: { start: position, end: position }, items: [] };
  const word = wordAround(source.text, offsetAt(source, position));
  const isNumber =
    isDigit(source.text.charCodeAt(word.start)) ||
    /(?<![\w.])\d+\.$/.test(source.text.slice(Math.max(word.start - 30, 0), word.start));
  const unedited = workspace.isReused && !isNumber ? proposeUnedited(openDocument(workspace, path), word) : null;
  const document = isNumber || unedited ? null : openEdited(workspace, source, word, PLACEHOLDER);
  const { items, start = word.start } = unedited ?? (document && propose(document, word.start)) ?? { items: [] };
  // Just inside the brackets of a path, the word may be a key or the start of a query.
  if (items.length > 0 && /\/\w+\[\s*$/.test(source.text.slice(Math.max(word.start - 200, 0), word.start))) {
    const query = openEdited(workspace, source, word, `${PLACEHOLDER} exists`);
    items.unshift(...((query && choices.pathItems(query, word.start)) ?? []));
  }
  const distinct = Map.groupBy(items, ({ label }) => label);
  return {
    range: rangeOf(source, { start, end: word.end }),
    items: [...distinct.values()].map(([first]) => first).filter(({ label }) => !label.includes(PLACEHOLDER)),
  };
}

function wordAround(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (isWordPart(text.charCodeAt(start - 1))) start--;
  while (isWordPart(text.charCodeAt(end))) end++;
  return { start, end };
}

/** A module's members do not depend on the word after its dot, so that word need not be replaced. */
function proposeUnedited(document: Document | null, word: Span): Proposal | null {
  if (!document || document.file.diagnostics.length > 0 || document.file.source.text[word.start - 1] !== ".")
    return null;
  for (const { role, node } of nodesNear(document.file, word.start)) {
    if (
      role === "expression" &&
      node.kind === "field" &&
      node.name.start === word.start &&
      node.name.end === word.end
    ) {
      const owner = document.analysis.resolution.symbols.get(node.record);
      // A record's type may have learnt the field from this very word.
      return owner && targetOf(owner).members
        ? { items: choices.memberItems(document, node.record, word.start) }
        : null;
    }
  }
  return null;
}

function propose(document: Document, offset: number): Proposal | null {
  const paths = choices.pathItems(document, offset);
  if (paths) return { items: paths };
  const isHere = ({ start, end, text }: Name): boolean => start <= offset && offset < end && text.includes(PLACEHOLDER);
  const nodes = nodesNear(document.file, offset);
  // Children first: in `{~name}`, the variable says more than the field.
  for (const node of nodes.toReversed()) {
    const proposal = proposeAt(document, node, offset, isHere);
    if (proposal) return proposal;
  }
  if (!isMistake(document, offset)) return null;
  // The parser dropped the unfinished line, so only what encloses it is known.
  const around = nodes.findLast(({ node }) => node.start <= offset && offset < node.end);
  return {
    items: around?.node.kind === "database" ? choices.typeItems(document) : choices.scopeItems(document, offset),
  };
}

/** In a comment or in text, the placeholder is no mistake. */
function isMistake({ file }: Document, offset: number): boolean {
  const { line, column } = positionAt(file.source, offset);
  return file.diagnostics.some(
    ({ range: { start, end }, code }) =>
      !code.startsWith("unclosed") &&
      start.line === line &&
      start.column < column + PLACEHOLDER.length &&
      end.column > column,
  );
}

function proposeAt(
  document: Document,
  tree: TreeNode,
  offset: number,
  isHere: (name: Name) => boolean,
): Proposal | null {
  const { role, node, parent } = tree;
  const isJsLike = document.file.syntax === "js-like";
  if (role === "declaration") {
    const pattern = node.kind === "import" ? node.patterns.find(isHere) : undefined;
    return pattern ? { items: choices.packageItems(document, pattern), start: pattern.start } : null;
  }
  if (role === "type") {
    if (node.kind === "named" && isHere(node.name))
      return { items: choices.typeItems(document), start: node.name.start };
    const startsField =
      node.kind === "record" &&
      isJsLike &&
      node.fields.some(({ name, type }) => isHere(name) && type.start === name.start);
    return startsField ? { items: choices.typeItems(document) } : null;
  }
  if (role === "pattern") {
    // In the JS-like syntax, the first word of a parameter may be its type.
    if (node.kind === "variable" && isHere(node.name) && parent?.node.kind === "lambda" && isJsLike)
      return { items: choices.typeItems(document) };
    const names = node.kind === "record" ? node.fields.map(({ name }) => name) : [];
    if (!names.some(isHere)) return null;
    return { items: choices.missingFieldItems(document, matchedType(document, node, parent), names) };
  }
  switch (node.kind) {
    case "variable":
      return isHere(node.name) ? { items: choices.scopeItems(document, offset) } : null;
    case "field":
      return isHere(node.name) ? { items: choices.memberItems(document, node.record, offset) } : null;
    case "directive":
      return isHere(node.name) ? { items: choices.directiveItems() } : null;
    case "update":
      return node.fields.some(({ path }) => isHere(path[0]))
        ? { items: choices.fieldItems(document, typeOf(document, node.record)) }
        : null;
    case "record": {
      const names = node.fields.map(({ name }) => name);
      if (!names.some(isHere)) return null;
      const items = choices
        .missingFieldItems(document, typeOf(document, node), names)
        .filter(({ label }) => label !== PLACEHOLDER);
      // A lone word in braces may also be the start of a block.
      return { items: items.length === 0 && names.length === 1 ? choices.scopeItems(document, offset) : items };
    }
    default:
      return null;
  }
}
