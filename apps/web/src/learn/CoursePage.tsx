import { ArrowRight, Check, Code } from "lucide-react";
import type { ReactNode } from "react";
import { Notice } from "../ui/Feedback.tsx";
import { ThemeToggle } from "../ui/ThemeToggle.tsx";
import { course, slugs, type CourseLesson } from "./course.ts";
import { CourseLink } from "./navigation.tsx";
import { useDone } from "./progress.ts";

const chapters = [...Map.groupBy(course, ({ chapter }) => chapter)];

/** The course's front page. */
export function CoursePage({ unknownSlug }: { unknownSlug: string }): ReactNode {
  const done = useDone(slugs);
  const count = done.filter(Boolean).length;
  // The first gap, since each lesson builds on those before it, and the course can gain lessons anywhere.
  const next = course.find((_, index) => !done[index]);
  return (
    <div className="pane">
      <header className="header">
        <div className="header-start">
          <h1>
            <img src="/favicon.svg" alt="" width={24} height={24} />
            <span>Learn Opa</span>
          </h1>
        </div>
        <nav className="header-end" aria-label="Playground">
          <a className="button button-quiet" href="/">
            <Code aria-hidden />
            Playground
          </a>
          <ThemeToggle />
        </nav>
      </header>
      <main className="pane-body">
        {unknownSlug && <Notice tone="warning">There is no lesson called {unknownSlug}. Here are all of them.</Notice>}
        <div className="course">
          <h2 tabIndex={-1}>One language for the whole web app</h2>
          <p className="course-lead">
            In Opa, the page, the server and the database are one program, and the compiler checks that they agree.
            These {course.length} short lessons go from a first line to two whole apps: a to-do list with accounts, and
            a microblog. You need to have programmed a little, in any language, and there is nothing to install.
          </p>
          <div className="course-start">
            {next ? (
              <CourseLink slug={next.slug} className="button button-primary">
                {count === 0 ? "Start the first lesson" : `Continue: ${next.title}`}
                <ArrowRight aria-hidden />
              </CourseLink>
            ) : (
              <a className="button button-primary" href="/?template=single-file">
                All done. Build something of your own
                <ArrowRight aria-hidden />
              </a>
            )}
            <label>
              <progress value={count} max={course.length} />
              {count} of {course.length} done
            </label>
          </div>
          {chapters.map(([chapter, lessons]) => (
            <section key={chapter}>
              <h3>{chapter}</h3>
              <ol className="course-lessons">
                {lessons.map((lesson) => (
                  <LessonCard key={lesson.slug} lesson={lesson} isDone={done[lesson.number - 1]} />
                ))}
              </ol>
            </section>
          ))}
          <section>
            <h3>For teachers</h3>
            <p>
              <a href="/teach">Teach a class</a> with these lessons and your own, and see who is stuck and who is done.
              Learners <a href="/join">join with a code</a>.
            </p>
            <p>
              A lesson is one Markdown file. Add a file called <code>lesson.md</code> to any project in the{" "}
              <a href="/">playground</a> and share it: the link opens as an exercise, with your text, hints and checks.
              To start from one of these lessons, open it and choose “Open in playground”.
            </p>
            <p>Your progress and your edits are kept in this browser.</p>
          </section>
        </div>
      </main>
    </div>
  );
}

function LessonCard({ lesson, isDone }: { lesson: CourseLesson; isDone: boolean }): ReactNode {
  return (
    <li>
      <CourseLink slug={lesson.slug} data-done={isDone}>
        <span className="course-number">{isDone ? <Check role="img" aria-label="Done" /> : lesson.number}</span>
        <strong>{lesson.title}</strong>
        <span className="quiet">{lesson.summary}</span>
      </CourseLink>
    </li>
  );
}
