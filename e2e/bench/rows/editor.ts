import assert from "node:assert/strict";
import type { EditorAnswers } from "../../../compiler/src/ide/protocol.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { edited, example, singleFile } from "../support/projects.ts";
import { checkCorrect, post, type Service } from "../support/service.ts";
import { shopInOpa } from "../support/shop-program.ts";
import { freshSeed, medianOf, timed } from "../support/timing.ts";

const SAMPLES = 40;
const path = "src/timeline.opa";

export async function* measureEditorQueries(service: Service): AsyncIterable<Figure> {
  const microblog = example("microblog");
  const lines = (microblog.files[path] as string).split("\n");
  const index = lines.findIndex((line) => line.includes("List.map"));
  const position = { line: index + 1, column: lines[index].indexOf("List.map") + "List.m".length + 1 };

  const ask = <Kind extends keyof EditorAnswers>(
    kind: Kind,
    isRight: (answer: EditorAnswers[Kind]) => boolean,
  ): Promise<number> =>
    medianOf(SAMPLES, (seed) => {
      const request = { ...edited(microblog, seed), query: { kind, path, position } };
      return timed(async () => {
        const { answer } = await post<{ answer: EditorAnswers[Kind] }>(service, "/api/editor", request);
        assert.ok(isRight(answer), `The ${kind} is wrong.`);
      });
    });

  const hover = await ask("hover", (answer) => answer?.signature.includes("list(") === true);
  const completion = await ask("completion", ({ items }) => items.some(({ label }) => label === "map"));
  const check = await medianOf(SAMPLES, (seed) => timed(() => checkCorrect(service, edited(microblog, seed))));
  const baseline = `a check: ${quantity(check, "ms")}`;
  yield { name: "hover in the microblog", value: hover, unit: "ms", target: 20, baseline };
  yield { name: "completion in the microblog", value: completion, unit: "ms", target: 20, baseline };
  yield* measureUnchanged(service);
}

async function* measureUnchanged(service: Service): AsyncIterable<Figure> {
  const check = await medianOf(7, (seed) => timed(() => checkCorrect(service, singleFile(shopInOpa(5000, seed)))));
  const source = shopInOpa(5000, freshSeed());
  const places = source
    .split("\n")
    .flatMap((text, index) =>
      text.includes("List.map") ? [{ line: index + 1, column: text.indexOf("List.map") + "List.m".length + 1 }] : [],
    );
  for (const kind of ["hover", "completion"]) {
    const value = await medianOf(15, (seed) => {
      const query = { kind, path: "main.opa", position: places[seed % places.length] };
      return timed(async () => {
        const { answer } = await post<{ answer: unknown }>(service, "/api/editor", { ...singleFile(source), query });
        assert.match(JSON.stringify(answer), /map/);
      });
    });
    const baseline = `${quantity(value, "ms")}; a check: ${quantity(check, "ms")}`;
    yield {
      name: `${kind} on 5,000 unchanged lines, over a check`,
      value: value / check,
      unit: "×",
      target: 0.1,
      baseline,
    };
  }
}
