import { Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { OpaCode } from "../panels/Code.tsx";
import { isSource } from "../project/files.ts";
import { Button } from "../ui/Button.tsx";
import type { Lesson } from "./format/lesson.ts";
import { LessonText } from "./LessonText.tsx";

interface HintsProps {
  hints: string[];
  shown: number;
  onShow(count: number): void;
}

/** One at a time, so that a learner takes no more help than they want. */
export function Hints({ hints, shown, onShow }: HintsProps): ReactNode {
  if (hints.length === 0) return null;
  const isLast = shown >= hints.length;
  return (
    <>
      <ol className="lesson-hints" aria-label="Hints" aria-live="polite">
        {hints.slice(0, shown).map((hint, index) => (
          <li key={index}>
            <Lightbulb aria-hidden />
            <LessonText text={hint} />
          </li>
        ))}
      </ol>
      <Button icon={Lightbulb} onClick={() => onShow(isLast ? 0 : shown + 1)}>
        {isLast ? "Hide the hints" : `Show hint ${shown + 1} of ${hints.length}`}
      </Button>
    </>
  );
}

interface SolutionProps {
  solution: NonNullable<Lesson["solution"]>;
  /** Buttons under the code. */
  children: ReactNode;
}

export function Solution({ solution: { files, note }, children }: SolutionProps): ReactNode {
  return (
    <details className="lesson-solution">
      <summary>Show the solution</summary>
      {Object.entries(files).map(([path, text]) => (
        <figure key={path}>
          <figcaption>{path}</figcaption>
          <pre>{isSource(path) ? <OpaCode text={text.trimEnd()} /> : <code>{text.trimEnd()}</code>}</pre>
        </figure>
      ))}
      {note && <LessonText text={note} />}
      <div className="lesson-actions">{children}</div>
    </details>
  );
}
