import type { ReactNode } from "react";
import { Notice } from "../../ui/Feedback.tsx";
import { FileListing } from "../FileListing.tsx";
import type { WorkSync } from "./work-sync.ts";

/** For a learner whose link has stopped working: the edits that exist in this browser alone. */
export function UnsentWork({ sync }: { sync: WorkSync }): ReactNode {
  const unsent = sync.local.exerciseIds().filter((id) => !sync.isSaved(id));
  if (unsent.length === 0) return null;
  return (
    <section className="course class-stack" aria-label="Unsent work">
      <Notice tone="warning">
        These edits have not reached the class. If your teacher gives you a new personal link, open it in this browser
        to send them. Otherwise copy them: forgetting the class erases them.
      </Notice>
      {unsent.map((id) => (
        <FileListing key={id} files={sync.local.read(id)?.files ?? {}} />
      ))}
    </section>
  );
}
