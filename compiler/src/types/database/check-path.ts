import type { Message } from "../../diagnostics/diagnostic.ts";
import * as say from "../../diagnostics/messages/database-updates.ts";
import type { Core, Typed } from "../../model/core.ts";
import { ANY, array, block, constant, MISTAKE, primitive, VOID } from "../../model/core-builders.ts";
import type { PathRead, PathStep, PathWrite, Query, Update } from "../../model/database-ast.ts";
import { argumentsOf, find, INVALID, type Type } from "../../model/type.ts";
import type { Span } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { checkOperand, elementOf, formAt, pathOf, rebased } from "./cursor.ts";
import { namesEachKeyField, spanOfSubPath } from "./queries.ts";
import { storedForm } from "./stored-types.ts";
import { isLost, isProjected, lost, navigate, placeOf, targetOf, typeOfTarget, type Target } from "./target.ts";
import { byField, checkUpdate } from "./updates.ts";

export function checkPath(checker: Checker, node: PathRead | PathWrite, expected: Type): Typed {
  if (node.kind === "pathRead") return checkRead(checker, node, expected);
  const last = node.steps.at(-1);
  const core =
    last?.kind === "freshKey"
      ? checkInsert(checker, fromRoot(checker, node.steps.slice(0, -1)), node, last)
      : checkWrite(checker, fromRoot(checker, node.steps), node.update, node);
  return { core, type: checker.libraryType("void") };
}

function fromRoot(checker: Checker, steps: PathStep[]): Target {
  return navigate(checker, targetOf(checker.schema.root), steps);
}

/** A query on a set's whole key gives the element, or the set of it where a set is wanted. */
function readTarget(checker: Checker, { steps, mode }: PathRead, expected: Type): Target {
  const at = steps.findIndex(({ kind }) => kind === "query");
  if (at < 0 || mode !== "value") return fromRoot(checker, steps);
  const [from, [step, ...rest]] = [fromRoot(checker, steps.slice(0, at)), steps.slice(at)];
  const isSet = from.kind === "collection" && from.stored.layout.kind === "set";
  if (!isSet || step.kind !== "query" || !step.query || !namesEachKeyField(from.stored, step.query))
    return navigate(checker, from, [step, ...rest]);

  const isOpen = find(expected).kind === "variable" && rest.every(({ kind }) => kind === "projection");
  checker.hasOpenKeyQuery ||= isOpen;
  const wantsSet = isOpen ? checker.input.keyQueriesGiveSets : argumentsOf(expected, "dbset") !== null;
  // A choice of one is the same condition, and names no key.
  const query: Query = wantsSet ? { start: step.start, end: step.end, kind: "or", queries: [step.query] } : step.query;
  return navigate(checker, from, [{ ...step, query }, ...rest]);
}

function checkRead(checker: Checker, node: PathRead, expected: Type): Typed {
  const target = readTarget(checker, node, expected);
  const type = typeOfTarget(checker, target);
  if (type === INVALID) return { core: MISTAKE, type };
  const place = placeOf(checker, target, node);
  const engine = checker.libraryType("DbMongo.engine");
  switch (node.mode) {
    case "value":
      return { core: primitive("readPath", [place], node), type };
    case "option":
      return { core: primitive("readPathOption", [place], node), type: checker.libraryType("option", type) };
    case "snapshot":
      return { core: primitive("snapshotPath", [place], node), type: checker.libraryType("Db.val_path", type, engine) };
    case "reference":
      if (isProjected(target) || isPartOfMany(target)) checker.report(node, say.cannotReferTo());
      return { core: place, type: checker.libraryType("Db.ref_path", type, engine) };
  }
}

function isPartOfMany(target: Target): boolean {
  return target.kind === "part" && target.selection?.kind === "many" && target.cursor.steps.length > 0;
}

function checkWrite(checker: Checker, target: Target, written: Update, node: PathWrite): Core {
  if (isProjected(target)) return refuse(checker, target, written, node, say.writeToProjection());
  if (target.kind === "part") {
    const items = target.selection?.kind === "many" ? target.selection.items : [];
    const changes = checkUpdate(checker, rebased(target.cursor), written, items);
    if (isLost(target)) return MISTAKE;
    const create = node.ifExists ? [constant(false)] : [];
    return effect(checker, "updatePath", [placeOf(checker, target, node), array(changes), ...create], node);
  }
  const path = target.kind === "group" ? target.group.path : target.stored.path;
  const type = typeOfTarget(checker, target);
  const update = target.kind === "group" ? byField(written, type, storedForm) : written;
  const isSet = target.kind === "collection" && target.stored.layout.kind === "set";
  if (update.kind === "set" && !(isSet && update.value.kind === "record")) {
    const value = checker.check(update.value, type, { kind: "custom", sentence: say.holds(path) });
    return effect(checker, "writePath", [placeOf(checker, target, node), value], node);
  }
  if (update.kind === "fields" && !isSet) return checkEachField(checker, target, update, node);
  const message = target.kind === "group" ? say.needsMember(path) : say.needsKey(path, target.stored.layout.keyFields);
  return refuse(checker, target, update, node, message);
}

/** The members of a group, and the items of a map, are separate documents: each gets a write of its own. */
function checkEachField(checker: Checker, target: Target, update: Update & { kind: "fields" }, node: PathWrite): Core {
  const writes = update.fields.map(({ path, update: inner }) => {
    const steps = path.filter((step) => step.kind !== "each");
    if (steps.length === path.length) return checkWrite(checker, navigate(checker, target, steps), inner, node);
    return refuse(checker, target, inner, spanOfSubPath(path), say.unmatchedItem());
  });
  return block(
    writes.map((value) => ({ kind: "bind", pattern: ANY, value })),
    VOID,
  );
}

function checkInsert(checker: Checker, target: Target, node: PathWrite, step: Span): Core {
  const { update } = node;
  const isOneMap = target.kind === "part" && target.selection?.kind !== "many" && !isProjected(target);
  const cursor =
    target.kind === "collection"
      ? { ...elementOf(target.stored), type: target.stored.type, position: [] }
      : isOneMap
        ? target.cursor
        : null;
  const form = cursor && formAt(checker, cursor);
  if (!cursor || form?.kind !== "map" || storedForm(form.key).kind !== "int" || update.kind !== "set") {
    return refuse(checker, target, update, step, say.freshKeyNeedsIntMap());
  }
  const value = checkOperand(checker, cursor.stored, update.value, form.item, say.itemIs(pathOf(cursor)));
  return effect(checker, "insertAtFreshKey", [placeOf(checker, target, node), value], node);
}

/** Reports a mistake, and still checks the expressions in the update. */
function refuse(checker: Checker, target: Target, update: Update, span: Span, message: Message): Core {
  if (!isLost(target)) checker.report(span, message);
  checkUpdate(checker, lost(checker).cursor, update, []);
  return MISTAKE;
}

function effect(checker: Checker, name: string, args: Core[], span: Span): Core {
  return { ...primitive(name, args, span), resultType: checker.libraryType("void") };
}
