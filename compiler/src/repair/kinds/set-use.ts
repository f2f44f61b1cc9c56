// A set of the database that is declared or queried in the way of ordinary code.
import { replacement } from "../../diagnostics/messages/fixes.ts";
import { setWithoutKey, signsInQuery } from "../../diagnostics/messages/set-use.ts";
import { fieldsOf } from "../record-types.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { codeOf, endOfCode, textAt } from "../text.ts";

/** In `[year > 2000 && stars > 3]`, all that follows the first `>` is read as one value. */
export function* querySigns({ symptoms }: Scene): Generator<Repair> {
  for (const { file, line, span } of symptoms) {
    const code = codeOf(textAt(file, line));
    for (const { 0: head, index } of code.matchAll(/\/\w+\[/g)) {
      const start = line.start + index + head.length;
      const end = line.start + endOfCode(code, index + head.length, "");
      if (span.start < start || span.start > end) continue;
      const edits = [...code.slice(start - line.start, end - line.start).matchAll(/ *(&&|\|\|) */g)].map((sign) =>
        replacement(
          { start: start + sign.index, end: start + sign.index + sign[0].length },
          sign[1] === "&&" ? " and " : " or ",
        ),
      );
      if (edits.length > 0) yield repairAt(file, edits[0].span, signsInQuery(edits), COST.evident);
    }
  }
}

/** `list(book) /books` or `book /books`, and then `/shop/books[{id: 1}]` */
export function* setsWithoutKeys(scene: Scene): Generator<Repair> {
  const code = scene.symptoms
    .map(({ diagnostic }) => diagnostic.code)
    .find((one) => /^invalid-(path|query)$/.test(one));
  if (!code) return;
  for (const file of scene.analysis.files) {
    for (const found of file.source.text.matchAll(/\b(?:list\((\w+)\)|(\w+)) +\/(\w+)(?= *(?:$|[;,}]))/gm)) {
      const [written, item, type = item, name] = found;
      if (!scene.mentions(name)) continue;
      const fields = [...fieldsOf(scene, type).keys()];
      const isKey = (field: string): boolean =>
        scene.analysis.files.some(({ source }) => new RegExp(`/${name}\\[~?\\{ *~?${field}\\b`).test(source.text));
      const key = fields.find(isKey) ?? fields.at(0);
      const span = { start: found.index, end: found.index + written.length };
      if (key)
        yield repairAt(
          file,
          span,
          setWithoutKey(code, span, item ? "list" : type, `${type} /${name}[{${key}}]`),
          COST.likely,
        );
    }
  }
}
