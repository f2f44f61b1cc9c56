// A polymorphic value that needs descriptors is emitted as a function of them. Evaluating it again changes nothing.
import type { Core, Instance, Polymorphic, Reference, Step } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { namedType } from "../model/type.ts";
import { isFunction, needsOf } from "../model/typing.ts";
import { fieldKey } from "../../runtime/core/values.ts";
import { startOfFields } from "../slice/crossing-types.ts";
import { emitReference, emitShared } from "./calls.ts";
import { emitExpression } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { loose, member, quote, unambiguous, type Js } from "./js.ts";

function remoteReads(frame: Frame, core: Core): Reference[] {
  const { waiting, typing } = frame.script;
  if (core.kind === "sliced") return remoteReads(frame, waiting.branch(core));
  if (core.kind === "reference") return waiting.isRemote(core.symbol) && !isFunction(typing, core.symbol) ? [core] : [];
  return core.kind === "lambda" ? [] : childrenOf(core).flatMap((child) => remoteReads(frame, child));
}

/** The code of the value that `symbol` is bound to, when that is no function. */
export function emitValueOf(frame: Frame, symbol: ValueSymbol, value: Core): Js {
  if (needsOf(frame.script.typing, symbol).length === 0) return emitExpression(frame, value);
  // The function cannot wait, so what it reads from the other side is fetched first.
  for (const read of remoteReads(frame, value)) frame.fetched.set(read, frame.store(emitReference(frame, read)));
  return frame.withTypeParameters(symbol, (types) => {
    const { lines, result } = frame.capture(() => emitExpression(frame, value));
    const body =
      lines.length > 0 ? ["{", ...lines, `return ${result.code};`, "}"].join("\n") : unambiguous(result.code);
    return loose(`(${types.join(", ")}) => ${body}`);
  });
}

export function emitPolymorphic(frame: Frame, { owner, type, value }: Polymorphic): Js {
  const { script } = frame;
  const needs = needsOf(script.typing, owner);
  const make = emitValueOf(frame, owner, value);
  if (needs.length === 0) return make;
  const pattern = script.descriptors.describe(type, (part) =>
    needs.includes(part) ? `${script.runtime("unknownType")}(${needs.indexOf(part) + 1})` : undefined,
  );
  return member(`${script.runtime("polymorphic")}(${pattern}, ${make.code})`);
}

/** A module that is computed on the server is told its types there. */
export function emitFieldInstance(frame: Frame, core: Instance): Js {
  const { script } = frame;
  const use = script.typing.hasPolymorphicFields && core.path.length === 0 ? startOfFields(core.value) : undefined;
  if (use && script.isShared(use.symbol)) return emitShared(frame, use, core);
  return emitInstance(frame, emitExpression(frame, core.value), core);
}

function emitStep({ script }: Frame, step: Step): string {
  if (typeof step !== "object" || "parameter" in step) return JSON.stringify(step);
  if ("field" in step) return `{ field: ${quote(fieldKey(step.field))} }`;
  const { definition, argument } = step;
  const container = script.descriptors.describe(namedType(definition, definition.parameters), (part) =>
    part === definition.parameters[argument] ? `${script.runtime("unknownType")}(1)` : undefined,
  );
  return `{ container: ${container} }`;
}

/** `value` is the code of `core.value`. */
export function emitInstance(frame: Frame, value: Js, { path, type }: Pick<Instance, "path" | "type">): Js {
  const { script } = frame;
  if (!script.typing.hasPolymorphicFields) return value;
  const { code } = frame.describe(type);
  if (path.length === 0) return member(`${script.runtime("instanceOf")}(${value.code}, ${code})`);
  const steps = path.map((step) => emitStep(frame, step)).join(", ");
  return member(`${script.runtime("instanceAt")}(${value.code}, [${steps}], ${code})`);
}
