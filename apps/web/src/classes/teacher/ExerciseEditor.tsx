import { useCallback, useEffect, useMemo, useState, type ReactNode } from "react";
import type { Project } from "../../../../../compiler/src/api.ts";
import { CodeEditor } from "../../editor/CodeEditor.tsx";
import { LessonProblems } from "../../learn/ExercisePanel.tsx";
import { parseLesson } from "../../learn/format/parse-lesson.ts";
import { LESSON_PATH } from "../../learn/lesson-file.ts";
import { LessonPanel } from "../../learn/LessonPanel.tsx";
import { withFiles } from "../../project/files.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { useLoad } from "../../ui/Loaded.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { Pending } from "../ClassFrame.tsx";
import { ConfirmDialog } from "../ConfirmDialog.tsx";
import { startOf } from "../exercise-start.ts";
import { useAction } from "../use-action.ts";
import template from "./new-exercise.md?raw";
import type { Teacher } from "./use-teacher.ts";

interface ExerciseEditorProps {
  teacher: Teacher;
  /** Without one, a new exercise is written. */
  exerciseId?: string;
  onClose(): void;
}

/** An exercise's lesson file, beside the lesson as learners will see it. */
export function ExerciseEditor(props: ExerciseEditorProps): ReactNode {
  const { teacher, exerciseId, onClose } = props;
  const { value, error } = useLoad(
    useCallback(async (): Promise<Project> => {
      if (!exerciseId) return { files: { [LESSON_PATH]: template } };
      return (await teacher.read<{ project: Project }>(`/exercises/${exerciseId}`)).project;
    }, [teacher, exerciseId]),
  );
  if (value) return <Editing {...props} original={value} />;
  if (!error) return <Pending what="the exercise" />;
  return (
    <Notice tone="error" action={<Button onClick={onClose}>Back</Button>}>
      {error}
    </Notice>
  );
}

function Editing({ teacher, exerciseId, original, onClose }: ExerciseEditorProps & { original: Project }): ReactNode {
  const [project, setProject] = useState(original);
  const [path, setPath] = useState(LESSON_PATH);
  const [hints, setHints] = useState(0);
  const [isDiscarding, setIsDiscarding] = useState(false);
  const { isBusy, error, run } = useAction();
  const source = project.files[LESSON_PATH];
  const parsed = useMemo(() => parseLesson(source), [source]);
  const starter = parsed.lesson?.starter;
  const start = useMemo(() => startOf(project, starter), [project, starter]);
  const isChanged = project !== original;

  useEffect(() => {
    const listening = new AbortController();
    if (isChanged) addEventListener("beforeunload", (event) => event.preventDefault(), listening);
    return () => listening.abort();
  }, [isChanged]);

  async function save(): Promise<void> {
    if (exerciseId) await teacher.change("PUT", `/exercises/${exerciseId}`, project);
    else await teacher.change("POST", "/exercises", { exercises: [project] });
    onClose();
  }

  // A file that the Starter replaces would be edited in vain.
  const isEditable = (each: string): boolean =>
    typeof project.files[each] === "string" && (each === LESSON_PATH || !Object.hasOwn(starter ?? {}, each));
  const tabs = Object.keys(project.files).flatMap((id) => (isEditable(id) ? [{ id, label: id }] : []));
  return (
    <>
      <div className="bar">
        <Tabs label="Files" tabs={tabs} selected={path} onSelect={setPath} />
        <span className="spacer" />
        <a className="button button-quiet" href="/docs/lessons#the-file" target="_blank" rel="noopener">
          Help
        </a>
        <Button onClick={() => (isChanged ? setIsDiscarding(true) : onClose())}>Cancel</Button>
        <Button variant="primary" disabled={isBusy || !parsed.lesson} onClick={() => run(save)}>
          {exerciseId ? "Save the correction" : "Add to the class"}
        </Button>
      </div>
      {error && <Notice tone="error">The exercise was not saved. {error}</Notice>}
      <div className="class-editor">
        <CodeEditor
          project={project}
          path={path}
          onChange={(changed, text) => setProject((current) => withFiles(current, { [changed]: text }))}
        />
        {parsed.lesson ? (
          <LessonPanel
            lesson={parsed.lesson}
            project={start}
            kicker="As learners will see it, but with the solution"
            marks={{ isDone: false, hints, onHints: setHints, onVerdict() {} }}
          />
        ) : (
          <div className="lesson-body">
            <h2>The lesson file has a mistake</h2>
            <LessonProblems problems={parsed.problems} />
          </div>
        )}
      </div>
      {isDiscarding && (
        <ConfirmDialog
          title="Discard your changes?"
          verb="Discard"
          onConfirm={async () => onClose()}
          onClose={() => setIsDiscarding(false)}
        >
          <p>What you have typed here has not been saved to the class.</p>
        </ConfirmDialog>
      )}
    </>
  );
}
