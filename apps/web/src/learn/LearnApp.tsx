import { useEffect, type ReactNode } from "react";
import { course } from "./course.ts";
import { CoursePage } from "./CoursePage.tsx";
import { LessonPage } from "./LessonPage.tsx";
import { useSlug } from "./navigation.tsx";
import "../ide/header.css";
import "../ide/ide.css";
import "./course.css";

/** `/learn` and `/learn/<slug>`. */
export default function LearnApp(): ReactNode {
  const slug = useSlug();
  const lesson = course.find((candidate) => candidate.slug === slug);

  useEffect(() => {
    document.title = lesson ? `${lesson.title} · Learn Opa` : "Learn Opa";
    // The link that led here is gone, so reading starts again at the title.
    document.querySelector<HTMLElement>("h2[tabindex]")?.focus({ preventScroll: true });
  }, [lesson]);

  return lesson ? <LessonPage key={slug} lesson={lesson} /> : <CoursePage unknownSlug={slug} />;
}
