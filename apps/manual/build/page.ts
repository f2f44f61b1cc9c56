import type { Project } from "../../../compiler/src/api.ts";
import type { SearchEntry } from "../shared/search.ts";
import type { Translation } from "./other-syntax.ts";

export interface Heading {
  anchor: string;
  title: string;
}

/** An Opa code block, with all that it builds on. */
export interface Example {
  project: Project;
  /** The block's own file. */
  path: string;
  /** The words after `opa` on its fence. */
  options: Map<string, string>;
  hidden: string[];
  /** What it says that it uses, and the page does not have. */
  missing: string[];
  /** The text of an `output` block straight after it. */
  output?: string;
  /** Its own file in the other syntax. */
  translation: Translation | null;
}

export interface Page {
  address: string;
  title: string;
  /** One sentence, as plain text. */
  summary: string;
  /** HTML. */
  body: string;
  /** For "On this page". */
  outline: Heading[];
  examples: Example[];
  entries: SearchEntry[];
}
