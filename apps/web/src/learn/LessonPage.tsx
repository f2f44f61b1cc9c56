import { ArrowRight } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { useProjectRun } from "../run/use-project-run.ts";
import { Notice } from "../ui/Feedback.tsx";
import { course, type CourseLesson } from "./course.ts";
import { LessonHeader } from "./LessonHeader.tsx";
import { LessonScreen } from "./LessonScreen.tsx";
import { CourseLink } from "./navigation.tsx";
import { readProgress, updateProgress, useProgress, useStoredMarks } from "./progress.ts";

/** The screen for one lesson of the course. */
export function LessonPage({ lesson }: { lesson: CourseLesson }): ReactNode {
  const { slug, starter } = lesson;
  const { files, isStored } = useProgress(slug);
  const marks = useStoredMarks(slug);
  const project = useMemo(() => ({ files: { ...starter, ...files } }), [starter, files]);
  const running = useProjectRun(project, { autorun: true, guardKey: `lesson:${slug}` });
  const following = course.at(lesson.number);

  return (
    <LessonScreen
      lesson={lesson}
      project={project}
      running={running}
      marks={marks}
      kicker={lesson.chapter ?? ""}
      onEdit={(changed) => updateProgress(slug, { files: { ...readProgress(slug).files, ...changed } })}
      header={(run) => <LessonHeader lesson={lesson} project={project} onRun={run} />}
      next={
        <CourseLink slug={following?.slug} className="button button-primary">
          {following ? "Next" : "Finish"}
          <ArrowRight aria-hidden />
        </CourseLink>
      }
    >
      {!isStored && (
        <Notice tone="warning">
          This browser is not storing your edits and progress, so they last only as long as this tab.
        </Notice>
      )}
    </LessonScreen>
  );
}
