// The shim can wrap every browser API that takes an address but two: `location`, which cannot be replaced, and
// `import`. So scripts are changed to hand both to a hook, which gives back any other value untouched.
//
//   location.href = "/a"    →  __opaLocation(location).href = "/a"
//   window.location = "/a"  →  window.location = __opaLocation(window.location,("/a"))
import { parse, type AnyNode, type Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import { LOCATION_HOOK } from "../prefix.ts";
import { mapAddress, type Place } from "./addresses.ts";

const WINDOWS = /^(window|self|globalThis|document|top|parent)$/;

/** Text to put at an offset. Only insertions are made, so every line keeps its number. */
type Insertion = [offset: number, text: string];

/** A script that does not parse is left for the browser to report. Without `place`, static imports stay as they are. */
export function mapScript(source: string, place?: Place): string {
  const program = /location|import|export/.test(source) && (parseAs("script", source) ?? parseAs("module", source));
  if (!program) return source;
  const opened: Insertion[] = [];
  const closed: Insertion[] = [];
  const wrap = ({ start, end }: AnyNode, before: string, after: string): void => {
    // Inner nodes come first, and of two at one offset the outer must open first and close last.
    opened.push([start, before]);
    closed.push([end, after]);
  };

  fullAncestor(program, (node, _state, ancestors) => {
    if (isLocation(node)) {
      const marks = readMarks(node, ancestors, source);
      if (marks) wrap(node, ...marks);
    } else if (node.type === "AssignmentExpression" && node.operator === "=" && isWindowLocation(node.left)) {
      const target = source.slice(node.left.start, node.left.end).replace(/\n/g, " ");
      wrap(node.right, `${LOCATION_HOOK}(${target},(`, "))");
    } else if (node.type === "ImportExpression") {
      wrap(node.source, `${LOCATION_HOOK}(globalThis.location,(`, "))");
    } else if (place && "source" in node && typeof node.source?.value === "string") {
      const { value, start } = node.source;
      if (mapAddress(value, place) === place.prefix + value) opened.push([start + 1, place.prefix]);
    }
  });

  let done = 0;
  const insertions = [...closed, ...opened.reverse()].sort(([a], [b]) => a - b);
  return insertions.map(([offset, text]) => source.slice(done, (done = offset)) + text).join("") + source.slice(done);
}

function parseAs(sourceType: "script" | "module", source: string): Program | undefined {
  try {
    // An event handler's attribute is the body of a function.
    return parse(source, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true });
  } catch {
    return undefined;
  }
}

function isLocation(node: AnyNode): boolean {
  if (node.type === "Identifier") return node.name === "location";
  if (node.type !== "MemberExpression") return false;
  const { computed, property } = node;
  return computed ? property.type === "Literal" && property.value === "location" : isLocation(property);
}

/** Such a target can be read once more without any effect. */
function isWindowLocation(node: AnyNode): boolean {
  if (!isLocation(node)) return false;
  return node.type !== "MemberExpression" || (node.object.type === "Identifier" && WINDOWS.test(node.object.name));
}

/** What goes before and after a `location` whose value is read. `ancestors` ends with the node itself. */
function readMarks(node: AnyNode, ancestors: AnyNode[], source: string): [string, string] | undefined {
  const [parent, grandparent] = [ancestors[ancestors.length - 2], ancestors[ancestors.length - 3]];
  const isRead = parent.type === "ChainExpression" ? readsValue(grandparent, parent) : readsValue(parent, node);
  const startsNewTarget = ancestors.some((each) => each.type === "NewExpression" && each.callee.start === node.start);
  if (!isRead || startsNewTarget) return undefined;
  if (parent.type === "Property" && parent.shorthand) return [`location:${LOCATION_HOOK}(`, ")"];
  const call = ` ${LOCATION_HOOK}(`;
  const continuesChain = parent.type === "MemberExpression" && parent.object === node && !parent.optional;
  if (!continuesChain || !isOptional(node)) return [call, ")"];
  // In `a?.location.href`, the call would end what `?.` skips.
  return source[node.end] === "." ? [call, ")?"] : undefined;
}

function isOptional(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return node.optional || isOptional(node.object);
  return node.type === "CallExpression" && (node.optional || isOptional(node.callee));
}

/** False where `child` is declared, assigned, deleted or called. */
function readsValue(parent: AnyNode, child: AnyNode): boolean {
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left !== child;
    case "VariableDeclarator":
      return parent.id !== child;
    case "ArrowFunctionExpression":
      return parent.body === child;
    case "CallExpression":
      return parent.callee !== child;
    case "UnaryExpression":
      return parent.operator !== "delete";
    default:
      return !/^(Update|TaggedTemplate|Rest|Catch|Class|Function|(Array|Object)Pattern)/.test(parent.type);
  }
}
