import { ChevronRight, CircleX, LoaderCircle, Play, SquareTerminal, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { valuesOf } from "../run/run-values.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import type { Workbench } from "./use-workbench.ts";

interface Summary {
  icon: LucideIcon;
  text: string;
  tone?: "error" | "output";
  /** Problems has the rest; otherwise the preview has. */
  isProblem?: boolean;
}

function summaryOf({ diagnostics, run, fault, starting, ended, events }: ProjectRun): Summary {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (fault) return { icon: CircleX, text: fault.message, tone: "error" };
  if (error)
    return { icon: CircleX, text: `Line ${error.range.start.line}: ${error.message}`, tone: "error", isProblem: true };
  if (!run) return starting ? { icon: LoaderCircle, text: "Starting…" } : { icon: Play, text: "Not run yet" };
  if (run.error) return { icon: CircleX, text: run.error.message, tone: "error" };
  if (run.status === "serving") return { icon: Play, text: ended ?? "See the app" };
  const lastLines = run.output.slice(-400).trimEnd().split("\n").slice(-2).join("\n");
  const last = valuesOf({ run, events }).findLast(({ name }) => name === null);
  const text = lastLines || (last && `${last.text.slice(0, 200)} : ${last.type}`);
  return text ? { icon: SquareTerminal, text, tone: "output" } : { icon: Play, text: "See the result" };
}

/** The first error or the last output or value, under the code. A tap leads to all of it. */
export function ResultLine({ bench }: { bench: Workbench }): ReactNode {
  const { icon: Icon, text, tone, isProblem } = summaryOf(bench.panel.running);
  return (
    <button
      type="button"
      className="result-line"
      data-tone={tone}
      onClick={() => (isProblem ? bench.showTool("Problems") : bench.showView("Preview"))}
    >
      <Icon aria-hidden />
      <span translate={tone === "output" ? "no" : undefined}>{text}</span>
      <ChevronRight aria-hidden />
    </button>
  );
}
