import type { ReactNode } from "react";
import { handOutOrigin } from "../api/hand-out.ts";
import { CopyField } from "../share/CopyField.tsx";
import { useLoad } from "../ui/Loaded.tsx";
import { secretPathOf, type Role } from "./passes.ts";

interface SecretLinkProps {
  role: Role;
  id: string;
  secret: string;
  children: ReactNode;
}

/** The teacher's link, or a learner's personal link. */
export function SecretLink({ role, id, secret, children }: SecretLinkProps): ReactNode {
  const origin = useLoad(handOutOrigin).value;
  const label = role === "teacher" ? "Teacher's link" : "Personal link";
  return (
    origin && (
      <CopyField label={label} value={origin + secretPathOf(role, id, secret)} primary>
        {children}
      </CopyField>
    )
  );
}
