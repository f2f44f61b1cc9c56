import { ChevronLeft, ChevronRight, ExternalLink, LayoutList, Play } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { withFiles } from "../project/files.ts";
import { fragmentOf } from "../share/fragment-link.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { commandKey } from "../ui/text.ts";
import { ThemeToggle } from "../ui/ThemeToggle.tsx";
import { course, slugs, type CourseLesson } from "./course.ts";
import { LESSON_PATH } from "./lesson-file.ts";
import { CourseLink } from "./navigation.tsx";
import { useDone } from "./progress.ts";

interface LessonHeaderProps {
  lesson: CourseLesson;
  project: Project;
  onRun(): void;
}

export function LessonHeader({ lesson, project, onRun }: LessonHeaderProps): ReactNode {
  const done = useDone(slugs).filter(Boolean).length;
  return (
    <header className="header lesson-header">
      <nav className="header-start" aria-label="Course">
        <h1>
          <img src="/favicon.svg" alt="" width={24} height={24} />
          <span>Learn Opa</span>
        </h1>
        <Neighbour lesson={course[lesson.number - 2]} label="Previous lesson" icon={ChevronLeft} />
        <CourseLink className="button button-quiet" title="All lessons">
          <LayoutList aria-hidden />
          <span className="visually-hidden">All lessons: this is </span>
          {lesson.number} of {course.length}
        </CourseLink>
        <Neighbour lesson={course[lesson.number]} label="Next lesson" icon={ChevronRight} />
        <progress
          className="wide-only"
          aria-label="Lessons done"
          title={`${done} done`}
          value={done}
          max={course.length}
        />
      </nav>
      <div className="header-end">
        <Button icon={Play} title={`Run (${commandKey}+Enter)`} onClick={onRun}>
          Run
        </Button>
        <PlaygroundLink project={project} source={lesson.source} />
        <ThemeToggle />
      </div>
    </header>
  );
}

interface NeighbourProps {
  lesson: CourseLesson | undefined;
  label: string;
  icon: typeof ChevronLeft;
}

function Neighbour({ lesson, label, icon: Icon }: NeighbourProps): ReactNode {
  if (!lesson) return <IconButton icon={Icon} label={label} disabled />;
  return (
    <CourseLink slug={lesson.slug} className="button button-quiet button-icon" aria-label={label} title={lesson.title}>
      <Icon aria-hidden />
    </CourseLink>
  );
}

/** It carries the edits and the lesson file, so a teacher can change both and share the result. */
function PlaygroundLink({ project, source }: { project: Project; source: string }): ReactNode {
  const [href, setHref] = useState<string>();
  useEffect(() => {
    let isCurrent = true;
    void fragmentOf(withFiles(project, { [LESSON_PATH]: source })).then((hash) => isCurrent && setHref(`/${hash}`));
    return () => void (isCurrent = false);
  }, [project, source]);
  return (
    <a className="button button-quiet" href={href} target="_blank" rel="noopener" title="Open in playground">
      <ExternalLink aria-hidden />
      <span className="wide-only">Open in playground</span>
    </a>
  );
}
