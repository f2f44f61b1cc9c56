import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { ClassLink } from "./navigation.tsx";
import { listPasses, pathOf, type Role } from "./passes.ts";

/** The classes that this browser can open. */
export function PassList({ role }: { role: Role }): ReactNode {
  const passes = listPasses(role).sort((a, b) => a.name.localeCompare(b.name));
  if (passes.length === 0) return null;
  return (
    <section>
      <h3>Your classes</h3>
      <ul className="course-lessons">
        {passes.map(({ id, name, nickname }) => (
          <li key={id}>
            <ClassLink href={pathOf(role, id)}>
              <span className="course-number">
                <Users aria-hidden />
              </span>
              <strong>{name}</strong>
              <span className="quiet">{nickname ? `As ${nickname}` : "You teach it"}</span>
            </ClassLink>
          </li>
        ))}
      </ul>
    </section>
  );
}
