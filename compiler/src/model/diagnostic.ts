import type { Range } from "../source/source-file.ts";

export interface TextEdit {
  path: string;
  range: Range;
  text: string;
}

export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  path: string;
  range: Range;
  message: string;
  hints: string[];
  related: { path: string; range: Range; message: string }[];
  fixes: { title: string; edits: TextEdit[] }[];
}
