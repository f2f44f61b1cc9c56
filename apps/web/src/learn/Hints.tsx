import { Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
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
