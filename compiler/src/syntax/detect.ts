import type { Syntax } from "../model/surface/index.ts";

const jsLikeSigns =
  /\bfunction[ (]|\bcase [^\n]{0,80}:|\bmodule \w+ ?[({]|\bdatabase \w+ ?\{|\b(?:if|match) ?\([^\n]{0,80}\) ?\{/g;
const classicSigns =
  /^[ \t]*(?:@\w+ )?(?:do |db \/|rec |\w+\([^\n()]{0,120}\)(?: ?:[^\n=]{1,60})? *=(?![=>]))|^\w+ : [\w.()', >-]{1,120}=$|= ?\{\{|\bmatch [^\n]{1,80} with$|\bif [^\n]{1,80} then\b|\{\w+ ?-> /gm;
/** Enough of a file to tell. */
const sampleLength = 20_000;

/** The syntax that a file looks like, from its typical phrases. Null when it gives no sign either way. */
export function guessSyntax(text: string): Syntax | null {
  const sample = text.slice(0, sampleLength).replace(/\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/g, "");
  const lead = (sample.match(jsLikeSigns)?.length ?? 0) - (sample.match(classicSigns)?.length ?? 0);
  return lead === 0 ? null : lead > 0 ? "js-like" : "classic";
}
