// What the pages of classes have in common.
import { CloudOff, KeyRound } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { EmptyState, Waiting } from "../ui/Feedback.tsx";
import { ThemeToggle } from "../ui/ThemeToggle.tsx";
import { go } from "./navigation.tsx";
import { forgetPass, readPass, type Role } from "./passes.ts";
import type { Poll } from "./use-poll.ts";

interface ClassHeaderProps {
  title: string;
  /** Beside the title. */
  start?: ReactNode;
  /** At the far end, after `children` and the theme's button. */
  menu?: ReactNode;
  children?: ReactNode;
}

export function ClassHeader({ title, start, menu, children }: ClassHeaderProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Opa Playground`;
  }, [title]);
  return (
    <header className="header class-header">
      <div className="header-start">
        <h1>
          <img src="/favicon.svg" alt="" width={24} height={24} />
          <span>{title}</span>
        </h1>
        {start}
      </div>
      <div className="header-end">
        {children}
        <ThemeToggle />
        {menu}
      </div>
    </header>
  );
}

/** A page of text and forms. */
export function ClassPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="pane">
      <ClassHeader title={title}>
        <a className="button button-quiet" href="/">
          Playground
        </a>
      </ClassHeader>
      <main className="pane-body">{children}</main>
    </div>
  );
}

/** Stands in for what has not come yet. */
export function Pending({ what, failure }: { what: string } & Pick<Poll<unknown>, "failure">): ReactNode {
  if (!failure) return <Waiting>Loading {what}…</Waiting>;
  return (
    <EmptyState icon={CloudOff} title={`Could not load ${what}`}>
      {failure.message} {!failure.isFinal && "Trying again…"}
    </EmptyState>
  );
}

const ADVICE = {
  teacher: "Open the teacher's link that you kept when you made the class.",
  learner: "Open your personal link, or ask your teacher for it. If the teacher has removed you, you can join again.",
};

interface NoClassProps extends Pick<Poll<unknown>, "failure"> {
  role: Role;
  id: string;
  secret: string;
  onForget?(): void;
  /** Shown once the class has refused. */
  children?: ReactNode;
}

/** The page of a class that has not opened, or has stopped opening. */
export function NoClass({ role, id, secret, failure, onForget, children }: NoClassProps): ReactNode {
  const isKept = readPass(role, id)?.secret === secret;
  function leave(): void {
    if (isKept) {
      forgetPass(role, id);
      onForget?.();
    }
    go(role === "teacher" ? "/teach" : "/join");
  }
  return (
    <ClassPage title="Class">
      {failure?.isFinal ? (
        <div>
          <EmptyState
            icon={KeyRound}
            title="This class cannot be opened"
            action={<Button onClick={leave}>{isKept ? "Forget this class" : "Your classes"}</Button>}
          >
            {secret ? failure.message : "This browser does not know you in this class."} {ADVICE[role]}
          </EmptyState>
          {children}
        </div>
      ) : (
        <Pending what="the class" failure={failure} />
      )}
    </ClassPage>
  );
}
