import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";

type Fixes = NonNullable<Message["fixes"]>;
export type Edit = Fixes[number]["edits"][number];

export function insertion(at: number, text: string): Edit {
  return { span: { start: at, end: at }, text };
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { span: { start, end }, text };
}

export function fix(title: string, ...edits: Edit[]): Fixes {
  return [{ title, edits }];
}
