// `if (c) {gt} else {lt}`: braces around a branch make a block, but where no variable has that name, a case is meant.
import type { Expression, Variable } from "../model/ast.ts";
import { isAloneInBraces } from "../syntax/js-like/braces.ts";
import type { Resolver } from "./resolver.ts";

export function mayBeCase({ global: { file } }: Resolver, branch: Expression): branch is Variable {
  return branch.kind === "variable" && file.syntax === "js-like" && isAloneInBraces(file.source.text, branch);
}

/** The report of an unknown name is held back, for when the case does not fit either. */
export function resolveBareCase(resolver: Resolver, branch: Variable): void {
  const { diagnostics, resolution } = resolver;
  const known = diagnostics.length;
  const symbol = resolver.variable(branch);
  if (symbol) resolver.dependOn(symbol);
  else if (diagnostics.length > known && diagnostics[known].code.startsWith("unknown-"))
    resolution.bareCases.set(branch, diagnostics.splice(known)[0]);
}
