// The thread that maps large bodies. Small ones are mapped by calling it directly.
import type { Place } from "./addresses.ts";
import { mapCss } from "./css.ts";
import { mapHtml } from "./html.ts";
import { mapScript } from "./script.ts";

export type MappingTask =
  { kind: "html" | "css"; text: string; place: Place } | { kind: "script"; text: string; place?: Place };

export default async function mapText({ kind, text, place }: MappingTask): Promise<string> {
  if (kind === "script") return mapScript(text, place);
  return kind === "html" ? mapHtml(text, place) : mapCss(text, place);
}
