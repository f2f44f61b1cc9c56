// The library's functions that every first program calls, and the ways in which it first calls them.
import * as advice from "../../diagnostics/messages/library-use.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { amended, COST, repairOf, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { isSameSpan, textAt } from "../text.ts";
import { membersLike } from "./foreign-names.ts";

export function* libraryUse(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict, diagnostic }) => conflict || diagnostic.code === "argument-count")) return;
  for (const suspect of scene.expressions("call")) {
    const { node, file } = suspect;
    const { callee, args } = node;
    const symbol = scene.analysis.resolution.symbols.get(callee);
    if (!symbol?.declaration?.fromLibrary || callee.kind === "hook") continue;
    const inside = scene.symptomsIn(file, node);
    const miscounted = inside.find(
      ({ diagnostic, span }) => diagnostic.code === "argument-count" && isSameSpan(span, node),
    );
    const name = textAt(file, callee);

    if (callee.kind === "field" && /^List\.iteri?$/.test(name) && scene.mentions("void")) {
      yield repairOf(suspect, callee, advice.iterForMap(callee.name), COST.likely);
    } else if (miscounted && /^print(ln)?$/.test(name) && args.length > 1) {
      const parts = args.map((arg) => ({ text: textAt(file, arg), isString: arg.kind === "string" }));
      yield amended(miscounted, advice.oneString({ start: callee.end + 1, end: node.end - 1 }, parts), COST.likely);
    } else if (
      miscounted &&
      callee.kind === "field" &&
      membersLike(scene, name.split(".")[0], `${callee.name.text}_by`).length > 0
    ) {
      for (const suffix of ["_by", "_with"]) yield amended(miscounted, didYouMean(callee, name + suffix), COST.likely);
    } else if (miscounted && name === "Server.start" && args.length === 1) {
      yield amended(miscounted, advice.serverConfiguration(callee.end + 1), COST.likely);
    } else if (name === "Server.start" && args.length === 2) {
      const bare = inside.find(({ conflict, span }) => conflict?.actual === "-> xhtml" && isSameSpan(span, args[1]));
      if (bare) yield amended(bare, advice.pageAsHandler(bare.span, file.syntax), COST.likely);
      const router = inside.find(
        ({ conflict, span }) => conflict?.actual.endsWith("-> resource") && isSameSpan(span, args[1]),
      );
      if (router) yield amended(router, advice.dispatchAsHandler(router.span, file.syntax), COST.likely);
      const asPage = inside.find(
        ({ conflict }) => conflict?.expected === "-> xhtml" && /. -> resource$/.test(conflict.actual),
      );
      if (asPage) yield amended(asPage, advice.dispatchAsPage(args[1], asPage.written, file.syntax), COST.likely);
    }
  }
}
