import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { escapeHtml, highlightLines } from "../highlight/highlight.ts";
import { isSource } from "../project/files.ts";
import { difference, linesOf } from "./difference.ts";
import type { Lesson } from "./format/lesson.ts";
import { LessonText } from "./LessonText.tsx";
import "./solution.css";

const elements = { same: "span", added: "ins", removed: "del" } as const;

interface SolutionProps {
  solution: NonNullable<Lesson["solution"]>;
  /** The learner's work, which the solution is compared with. */
  project: Project;
  /** Buttons under the code. */
  children: ReactNode;
}

export function Solution({ solution: { files, note }, project, children }: SolutionProps): ReactNode {
  // Closed, it is not compared again at each key.
  const [isOpen, setIsOpen] = useState(false);
  const details = useRef<HTMLDetailsElement>(null);
  // It opens at the foot of the panel, and a long file's first change is further down still.
  useEffect(() => {
    if (!isOpen) return;
    const first = details.current?.querySelector("ins, del") ?? details.current?.querySelector("figcaption");
    first?.scrollIntoView({ block: "center" });
  }, [isOpen]);
  return (
    <details ref={details} className="lesson-solution" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Show the solution</summary>
      {isOpen &&
        Object.entries(files).map(([path, text]) => {
          const own = project.files[path];
          return <FileDifference key={path} path={path} own={typeof own === "string" ? own : ""} solution={text} />;
        })}
      {note && <LessonText text={note} />}
      <div className="lesson-actions">{children}</div>
    </details>
  );
}

function FileDifference({ path, own, solution }: { path: string; own: string; solution: string }): ReactNode {
  const lines = difference(own, solution);
  const [ownHtml, solutionHtml] = [own, solution].map((text) =>
    isSource(path) ? highlightLines(text) : linesOf(text).map(escapeHtml),
  );
  const isSame = lines.every(({ change }) => change === "same");
  return (
    <figure>
      <figcaption>
        <span translate="no">{path}</span>:{" "}
        {isSame ? "the same as your code" : "+ marks what the solution adds to your code, and − what it takes out"}
      </figcaption>
      <pre className="difference">
        <code>
          {lines.map(({ change, index }, key) => {
            const Line = elements[change];
            const html = (change === "removed" ? ownHtml : solutionHtml)[index];
            return <Line key={key} dangerouslySetInnerHTML={{ __html: `${html}\n` }} />;
          })}
        </code>
      </pre>
    </figure>
  );
}
