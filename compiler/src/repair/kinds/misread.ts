// Code that parses, but not as its author read it.
import * as messages from "../../diagnostics/messages/misread.ts";
import type { Expression } from "../../model/ast.ts";
import { chainHasHole } from "../../types/check/partial-application.ts";
import { COST, repairOf, type Repair } from "../repair.ts";
import { ancestorsOf, is, type Scene, type Suspect } from "../scene.ts";
import { contains, textAt } from "../text.ts";

const isOrdering = (node: Expression): node is Expression & { kind: "operation" } =>
  node.kind === "operation" && /^[<>]=?$/.test(node.operator.name.text);

/** `0 <= x < 10`, and `x == 1 || 2` */
export function* chainedComparisons(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict }) => conflict?.expected === "bool" || conflict?.actual === "bool")) return;
  for (const suspect of scene.expressions("operation")) {
    const { node, file } = suspect;
    const { left, right, operator } = node;
    const explains = scene.symptomsIn(file, node);
    if (explains.length === 0 || left.kind !== "operation" || left.parenthesized) continue;
    if (isOrdering(node) && isOrdering(left)) {
      const message = messages.chainedComparison(
        textAt(file, left),
        textAt(file, left.right),
        file.source.text.slice(operator.start, node.end),
        left.end,
      );
      yield repairOf(suspect, node, message, COST.evident, { explains });
    } else if (
      operator.name.text === "||" &&
      left.operator.name.text === "==" &&
      /^(int|float|string)$/.test(right.kind)
    ) {
      yield repairOf(
        suspect,
        right,
        messages.halfComparison(textAt(file, left.left), textAt(file, right), right.start),
        COST.evident,
      );
    }
  }
}

const isArgument = ({ node, parent }: Suspect): boolean =>
  is(parent, "call") && parent.node.callee !== node && parent.node.callee.kind !== "hook";

/** `_.price < 5` compares a function with 5: an `_` reaches only to the end of its own call or operator. */
export function* overreachingHoles(scene: Scene): Generator<Repair> {
  if (
    !scene.symptoms.some(
      ({ diagnostic }) => diagnostic.message.includes("->") || diagnostic.code === "misplaced-underscore",
    )
  )
    return;
  const holes = scene.expressions("hole");
  const tried = new Set<Suspect>();
  for (const hole of holes) {
    const whole = ancestorsOf(hole).find(
      (one) => is(one, "lambda") || (isArgument(one) && !chainHasHole(one.node as Expression)),
    );
    if (!whole || is(whole, "lambda") || tried.has(whole)) continue;
    tried.add(whole);
    const { node, file } = whole;
    const inside = holes.filter((one) => one.file === file && contains(node, one.node)).map((one) => one.node);
    const taken = new Set(textAt(file, node).match(/\w+/g));
    const name = ["item", "each", "value"].find((word) => !taken.has(word)) ?? "the_item";
    const isOperand =
      is(whole, "operation") &&
      [whole.node.left, whole.node.right].some((side) => side.kind === "field" && chainHasHole(side));
    const message = messages.overreachingHole(node, inside, name, file.source, file.syntax);
    yield repairOf(whole, node, message, COST.evident, { explains: isOperand ? scene.symptomsIn(file, node) : [] });
  }
}

/** `[first, rest]` matches a list of two. */
export function* listPatterns(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict, diagnostic }) => conflict || diagnostic.code === "missing-case")) return;
  for (const suspect of scene.suspects) {
    const { role, node, file } = suspect;
    if (role !== "pattern" || node.kind !== "list" || node.tail || node.items.length < 2) continue;
    const [before, last] = node.items.slice(-2);
    if (last.kind !== "variable" && last.kind !== "wildcard") continue;
    const message = messages.listPatternWithoutBar(
      node,
      { start: before.end, end: last.start },
      node.items.length,
      file.source,
    );
    yield repairOf(suspect, node, message, COST.evident + 0.5);
  }
}

/** `if (a) { x }` and then more: the author expects it to end the function, as a `return` would. */
export function* separateIfs(scene: Scene): Generator<Repair> {
  const symptoms = scene.symptoms.filter(({ conflict }) => conflict?.reason.kind === "missingElse");
  if (symptoms.length === 0) return;
  for (const suspect of scene.expressions("block")) {
    const { node, file } = suspect;
    const steps = [...node.statements.map((one) => (one.kind === "statement" ? one.expression : one)), node.result];
    const lacksElse = (step: (typeof steps)[number]): boolean => {
      if (step.kind !== "if") return false;
      return step.otherwise
        ? lacksElse(step.otherwise)
        : symptoms.some((one) => one.file === file && contains(step, one.span));
    };
    const first = steps.slice(0, -1).findIndex(lacksElse);
    if (first < 0 || file.syntax === "classic") continue;
    let next = first + 1;
    while (next < steps.length - 1 && lacksElse(steps[next])) next++;
    const rest =
      steps[next].kind === "if" && next === steps.length - 1
        ? null
        : { start: steps[next].start, end: node.result.end };
    const joined = steps.slice(first + 1, rest ? next : undefined).map(({ start }) => start);
    const explains = symptoms.filter(
      (one) => one.file === file && contains({ start: steps[first].start, end: node.end }, one.span),
    );
    const keyword = { start: steps[first].start, end: steps[first].start + "if".length };
    yield repairOf(suspect, keyword, messages.separateIfs(joined, rest), COST.evident, { explains });
  }
}
