import { lazy, useEffect, type ReactNode } from "react";
import { JoinPage } from "./learner/JoinPage.tsx";
import { usePath } from "./navigation.tsx";
import "../ide/header.css";
import "../ide/ide.css";
import "../learn/course.css";
import "./classes.css";

// Apart, so that a learner's browser never loads the course, which holds the solutions of its lessons.
const LearnerClass = lazy(async () => ({ default: (await import("./learner/LearnerClass.tsx")).LearnerClass }));
const TeacherClass = lazy(async () => ({ default: (await import("./teacher/TeacherClass.tsx")).TeacherClass }));
const TeachPage = lazy(async () => ({ default: (await import("./teacher/TeachPage.tsx")).TeachPage }));

/** `/teach`, `/teach/CLASS`, `/join`, `/join/CODE`, `/class/CLASS` and `/class/CLASS/EXERCISE`. */
export default function ClassApp(): ReactNode {
  const [, section, id = "", exerciseId] = usePath().split("/");

  useEffect(() => {
    const listening = new AbortController();
    // A secret link that is pasted over its own class's page changes only the fragment.
    addEventListener("hashchange", () => location.hash && location.reload(), listening);
    return () => listening.abort();
  }, []);

  if (section === "teach") return id ? <TeacherClass key={id} id={id} /> : <TeachPage />;
  if (section === "class" && id) return <LearnerClass key={id} id={id} exerciseId={exerciseId} />;
  return <JoinPage key={id} code={section === "join" ? id : ""} />;
}
