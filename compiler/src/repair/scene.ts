// What the kinds of repair look at: the errors, and the code that can have caused them.
import type { Analysis } from "../analysis.ts";
import type { Expression } from "../model/ast.ts";
import { childrenOf, type AstNode } from "../model/ast-walk.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Library } from "../model/library.ts";
import type { PrintedConflict } from "../model/mismatch.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Member } from "../model/resolution.ts";
import type { Span } from "../source/source-file.ts";
import { excerptsOf, type Excerpt } from "./excerpt.ts";
import { contains, lineAt, MAX_LINE_LENGTH, spanOf } from "./text.ts";

/** An error as a phase reported it. */
export interface Symptom {
  diagnostic: Diagnostic;
  file: ProjectFile;
  span: Span;
  /** The code that it marks. */
  written: string;
  line: Span;
  /** The code of its line before it. */
  before: string;
  isSyntax: boolean;
  conflict: PrintedConflict | undefined;
}

/** A node that may hold the slip. */
export type Suspect = AstNode & {
  parent: Suspect | null;
  /** The top-level definition that it is in. */
  owner: Member;
  file: ProjectFile;
  /** 0 on an error's line, 1 elsewhere in its definition or in one that the line names, and more further off. */
  distance: number;
};

export type SuspectOf<Kind extends Expression["kind"]> = Suspect & { node: Expression & { kind: Kind } };

const MAX_SYMPTOMS = 12;
const MAX_DEFINITIONS = 12;
const MAX_SUSPECTS = 4000;
const FAR = 5;

export class Scene {
  readonly analysis: Analysis;
  readonly library: Library;
  /** Of the first errors. */
  readonly symptoms: Symptom[];
  private cut: Excerpt[] | undefined;
  private found: Suspect[] | undefined;

  constructor(analysis: Analysis, library: Library, errors: Diagnostic[]) {
    this.analysis = analysis;
    this.library = library;
    this.symptoms = errors.slice(0, MAX_SYMPTOMS).flatMap((diagnostic) => {
      const file = analysis.files.find(({ source }) => source.path === diagnostic.path);
      if (!file) return [];
      const span = spanOf(file.source, diagnostic.range);
      const line = lineAt(file.source, span.start);
      return {
        diagnostic,
        file,
        span,
        written: file.source.text.slice(span.start, span.end),
        line,
        before: file.source.text.slice(Math.max(line.start, span.start - MAX_LINE_LENGTH), span.start),
        isSyntax: file.diagnostics.includes(diagnostic),
        conflict: analysis.typing.conflicts.get(diagnostic),
      };
    });
  }

  get excerpts(): Excerpt[] {
    return (this.cut ??= excerptsOf(this));
  }

  get suspects(): Suspect[] {
    return (this.found ??= this.findSuspects());
  }

  expressions<Kind extends Expression["kind"]>(...kinds: Kind[]): SuspectOf<Kind>[] {
    return this.suspects.filter(
      (one): one is SuspectOf<Kind> => one.role === "expression" && (kinds as string[]).includes(one.node.kind),
    );
  }

  symptomsIn(file: ProjectFile, span: Span): Symptom[] {
    return this.symptoms.filter((symptom) => symptom.file === file && contains(span, symptom.span));
  }

  /** Whether an error's words hold this name. */
  mentions(name: string): boolean {
    const said = ({ diagnostic: { message, hints } }: Symptom): string[] => [message, ...hints].join(" ").split(/\W+/);
    return this.symptoms.some((symptom) => said(symptom).includes(name));
  }

  /** Types flow from a definition to its users, so a slip is in the error's definition or in one that it uses. */
  private findSuspects(): Suspect[] {
    const members = this.analysis.resolution.groups.flat();
    const reaches = this.symptoms.map((symptom) => reachOf(symptom, members));
    // What all the errors have in common comes first.
    const owners = [...new Set(reaches.flatMap((reach) => [...reach.keys()]))]
      .map((owner) => ({ owner, total: reaches.reduce((sum, reach) => sum + (reach.get(owner) ?? FAR), 0) }))
      .sort((a, b) => a.total - b.total)
      .slice(0, MAX_DEFINITIONS);
    const suspects: Suspect[] = [];
    for (const { owner, total } of owners) {
      const { file, binding } = owner;
      const lines = this.symptoms.filter((symptom) => symptom.file === file).map(({ line }) => line);
      const add = (node: AstNode, parent: Suspect | null): void => {
        const isOnLine = lines.some(({ start, end }) => node.node.start <= end && node.node.end >= start);
        suspects.push({ ...node, parent, owner, file, distance: total / reaches.length - (isOnLine ? 1 : 0) });
      };
      let next = suspects.length;
      add({ role: "declaration", node: binding }, null);
      for (; next < suspects.length && suspects.length < MAX_SUSPECTS; next++)
        for (const child of childrenOf(suspects[next])) add(child, suspects[next]);
    }
    return suspects;
  }
}

function reachOf({ file, span, line }: Symptom, members: Member[]): Map<Member, number> {
  const home = members.find((member) => member.file === file && contains(member.binding, span));
  const reach = new Map<Member, number>(home ? [[home, 1]] : []);
  const named = new Set(file.source.text.slice(line.start, line.end).match(/\w+/g));
  for (const [member, distance] of reach) {
    if (reach.size > 4 * MAX_DEFINITIONS) break;
    for (const used of member.uses) {
      const isNamed = member === home && named.has(used.symbol.name);
      if (!reach.has(used) && distance < FAR) reach.set(used, isNamed ? 1 : distance + 1);
    }
  }
  return reach;
}

export function* ancestorsOf({ parent }: Suspect): Generator<Suspect> {
  for (let one = parent; one; one = one.parent) yield one;
}

export function is<Kind extends Expression["kind"]>(suspect: Suspect | null, kind: Kind): suspect is SuspectOf<Kind> {
  return suspect?.role === "expression" && suspect.node.kind === kind;
}

/** The type checker saw that the argument would fit in another's place. */
export function isSwap({ conflict }: Symptom): boolean {
  return conflict?.reason.kind === "argument" && conflict.reason.site.swappedWith !== undefined;
}
