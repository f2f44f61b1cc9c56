// Where code that depends on a type is on the other side from the code that knows the type.
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import { moduleNotSent, typeNotSent } from "../diagnostics/messages/slicing.ts";
import type { Core, CoreLambda, Reference } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Type } from "../model/type.ts";
import { isFunction, needsOf, typeArgument, type Typing } from "../model/typing.ts";
import type { Span } from "../source/source-file.ts";
import { closeOver } from "./closure.ts";
import { mentionsPolymorphicField } from "./contents.ts";
import type { SliceContext } from "./context.ts";
import { instancesAt } from "./field-instances.ts";
import { isServerHandler, withServerHandlers } from "./server-handlers.ts";
import { TypeChoices } from "./type-choices.ts";
import type { Uses } from "./uses.ts";

export function typeArgumentsOf(typing: Typing, use: Reference): Type[] {
  return needsOf(typing, use.symbol).map((needed) => typeArgument(use, needed));
}

/** The types that a handler's code, and that of the local functions that it names, depends on. */
export function typesUsedBy(typing: Typing, handler: CoreLambda): Type[] {
  const typesIn = (core: Core): Type[] => [
    ...(core.kind === "reference" ? typeArgumentsOf(typing, core) : []),
    ...(core.kind === "descriptor" || core.kind === "convert" ? [core.type] : []),
    ...(core.kind === "operator" && core.operator === "/" ? [core.operandType] : []),
    ...instancesAt(core),
    ...childrenOf(core).flatMap(typesIn),
  ];
  const { functions } = closeOver(typing, handler);
  return [handler, ...functions.map((symbol) => typing.definitions.of(symbol))].flatMap(typesIn);
}

/** The use of `a` in `a.b.c`. */
export function startOfFields(core: Core): Reference | undefined {
  return core.kind === "field" ? startOfFields(core.record) : core.kind === "reference" ? core : undefined;
}

/** Whether a value of this type, once it has crossed, may have a field that can no longer be told its types. */
export function carriesModule(typing: Typing, type: Type): boolean {
  return typing.hasPolymorphicFields && mentionsPolymorphicField(type, typing.takenAsPlain);
}

/** Warns of each use across the sides that cannot be told its type. */
export function reportCrossingTypes(
  context: SliceContext,
  uses: ReadonlyMap<ValueSymbol, Uses>,
  diagnostics: Diagnostic[],
): void {
  const { typing, placements } = context;
  const choices = new TypeChoices(context);
  const isAcross = ({ symbol }: Reference): boolean =>
    symbol.kind === "global" && (placements.of(symbol).side !== "both" || placements.of(symbol).isShared);

  function check(user: ValueSymbol): void {
    const report = (span: Span, message: Message): void =>
      void diagnostics.push(createDiagnostic(user.file, span, message));
    /** The side on which `user` runs and the used value does not, if there is one. */
    const sideAcross = (use: Reference): "client" | "server" | undefined => {
      if (!isAcross(use)) return undefined;
      if (placements.of(use.symbol).side !== "client") return choices.isInBrowser(user) ? "client" : undefined;
      return placements.of(user).side === "client" ? undefined : "server";
    };

    function checkUse(use: Reference, read: Type, isInstance: boolean): void {
      const side = sideAcross(use);
      if (!side) return;
      const { isShared } = placements.of(use.symbol);
      const { variables, isComplete } = choices.of(typeArgumentsOf(typing, use), side);
      // A polymorphic value reads the browser's before it is told its own types.
      const isReadEarly = !isShared && !isFunction(typing, use.symbol) && variables.length > 0;
      const isFieldTold = isShared && isInstance;
      if (!isComplete || isReadEarly) report(use.span, typeNotSent(user, use.symbol));
      else if (isFieldTold ? !choices.of([read], side).isComplete : isInstance && typing.hasPolymorphicFields)
        report(use.span, moduleNotSent(use.symbol));
      else if (carriesModule(typing, read)) report(use.span, moduleNotSent(use.symbol));
    }

    function visit(core: Core): void {
      const isInstance = core.kind === "instance" && core.path.length === 0;
      const use = startOfFields(isInstance ? core.value : core);
      if (use) return checkUse(use, ((isInstance || core.kind === "field") && core.type) || use.type, isInstance);
      if (core.kind === "lambda" && core.handler && choices.isInBrowser(user) && isServerHandler(context, core)) {
        const captured = closeOver(typing, core).captures.map((symbol) => typing.types.of(symbol));
        const isTold = choices.of(typesUsedBy(typing, core), "client").isComplete;
        if (!isTold || captured.some((type) => carriesModule(typing, type))) report(core.handler, typeNotSent(user));
        return;
      }
      childrenOf(core).forEach(visit);
    }
    visit(typing.definitions.of(user));
  }

  if (typing.needs.own.size === 0) return;
  for (const [user, used] of uses) {
    const mayLoseType =
      (used.hasHandler &&
        placements.of(user).side !== "server" &&
        withServerHandlers(context, used).makesServerHandler) ||
      used.globals.some(
        ({ node }) => isAcross(node) && (typing.hasPolymorphicFields || needsOf(typing, node.symbol).length > 0),
      );
    if (mayLoseType && !user.declaration!.fromLibrary) check(user);
  }
}
