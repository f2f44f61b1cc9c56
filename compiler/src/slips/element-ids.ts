// An `#id` that no XHTML has, when a near one exists.
import { unknownId } from "../diagnostics/messages/silent-slips.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { Expression, StringExpression } from "../model/ast.ts";
import type { ProjectFile } from "../model/project.ts";
import { isSource } from "../source/file-kinds.ts";
import type { SourceFile } from "../source/source-file.ts";
import { symbolOf, type SlipContext } from "./context.ts";

interface Written {
  file: SourceFile;
  node: StringExpression;
}

/** Each search for a near id reads all the others. */
const MAX_SEARCHES = 50;

function constantText({ parts }: StringExpression): string | undefined {
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

/** Whether a string with inserts, such as `"row{n}"`, can give this id. One that is all inserts says nothing. */
function mayBuild({ parts }: StringExpression, id: string): boolean {
  const [start, end] = [parts[0], parts.at(-1)].map((part) => (typeof part === "string" ? part : ""));
  return parts.length > 1 && start + end !== "" && id.startsWith(start) && id.endsWith(end);
}

export class ElementIds {
  private readonly context: SlipContext;
  private readonly given = new Map<string, Written>();
  private readonly selected = new Map<Expression, Written>();
  private readonly strings: StringExpression[] = [];

  constructor(context: SlipContext) {
    this.context = context;
  }

  note({ source: file }: ProjectFile, node: Expression): void {
    if (node.kind === "string" && !this.selected.has(node)) this.strings.push(node);
    if (node.kind === "xhtml") {
      for (const { name, value } of node.attributes) {
        if (name.text !== "id" || value.kind !== "string") continue;
        const id = constantText(value);
        if (id && !this.given.has(id)) this.given.set(id, { file, node: value });
      }
    }
    if (node.kind !== "call" || node.args[0]?.kind !== "string") return;
    if (symbolOf(this.context, node.callee)?.fullName === "Dom.select_id")
      this.selected.set(node.args[0], { file, node: node.args[0] });
  }

  check(): void {
    let searches = 0;
    for (const { file, node } of this.selected.values()) {
      const id = constantText(node);
      if (!id || this.given.has(id) || ++searches > MAX_SEARCHES) continue;
      const near = closestName(id, this.given.keys());
      if (!near || this.mayBeMadeElsewhere(id)) continue;
      const start = file.text.indexOf(id, node.start);
      const name = start >= 0 && start < node.end ? { start, end: start + id.length } : null;
      const other = this.given.get(near)!;
      this.context.report(file, node, unknownId(id, name, { id: near, file: other.file, span: other.node }));
    }
  }

  /** An id can be handed to a function or a widget as a string, or stand in HTML source or in a resource. */
  private mayBeMadeElsewhere(id: string): boolean {
    const isIn = (text: unknown): boolean =>
      typeof text === "string" && (text === id || [`"${id}"`, `'${id}'`, `id=${id}`].some((one) => text.includes(one)));
    return (
      this.strings.some((node) => node.parts.some(isIn) || mayBuild(node, id)) ||
      Object.entries(this.context.project.files).some(([path, content]) => !isSource(path) && isIn(content))
    );
  }
}
