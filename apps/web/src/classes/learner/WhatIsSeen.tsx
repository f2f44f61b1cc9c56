import type { ReactNode } from "react";
import { plural } from "../../ui/text.ts";

export function WhatIsSeen({ idleDays }: { idleDays: number }): ReactNode {
  return (
    <section className="class-disclosure" aria-label="What your teacher will see">
      <strong>What your teacher will see</strong>
      <ul>
        <li>Your nickname, and the code that you write in this class's exercises, as you type it.</li>
        <li>Your errors, your checks, the hints that you open, and when you were last working.</li>
        <li>Nothing else that you do in the playground.</li>
      </ul>
      Other learners cannot open your work, though the teacher may show it to the room. It is kept until the teacher
      deletes it, or until nobody has used the class for {plural(idleDays, "day")}.
    </section>
  );
}
