import type { ReactNode } from "react";
import type { Project } from "../../../../../compiler/src/api.ts";
import { listDrafts } from "../../drafts/draft-store.ts";
import { course } from "../../learn/course.ts";
import { parseLesson } from "../../learn/format/parse-lesson.ts";
import { isExercise, LESSON_PATH } from "../../learn/lesson-file.ts";
import { useLoad } from "../../ui/Loaded.tsx";

export interface Choice {
  key: string;
  title: string;
  project: Project;
}

const chapters = [...Map.groupBy(course, ({ chapter }) => chapter ?? "")].map(([chapter, lessons]) => ({
  name: chapter,
  choices: lessons.map(({ slug, title, source }) => ({
    key: slug,
    title,
    project: { files: { [LESSON_PATH]: source } },
  })),
}));

async function ownExercises(): Promise<Choice[]> {
  return (await listDrafts()).flatMap(({ id, project }) => {
    const lesson = isExercise(project) && parseLesson(project.files[LESSON_PATH]).lesson;
    return lesson ? [{ key: `draft:${id}`, title: lesson.title, project }] : [];
  });
}

interface ExercisePickerProps {
  /** In the order in which they were ticked. */
  chosen: Choice[];
  onChange(chosen: Choice[]): void;
}

/** The lessons of the course, and the drafts in this browser that are exercises. */
export function ExercisePicker({ chosen, onChange }: ExercisePickerProps): ReactNode {
  const own = useLoad(ownExercises).value ?? [];
  const groups = own.length > 0 ? [{ name: "Your own, from Drafts", choices: own }, ...chapters] : chapters;
  const numberOf = ({ key }: Choice): number => chosen.findIndex((choice) => choice.key === key) + 1;

  function toggle(choices: Choice[], isOn: boolean): void {
    if (isOn) onChange([...chosen, ...choices.filter((choice) => numberOf(choice) === 0)]);
    else onChange(chosen.filter(({ key }) => !choices.some((choice) => choice.key === key)));
  }

  return (
    <div className="class-picker">
      {groups.map(({ name, choices }) => (
        <fieldset key={name}>
          <legend>
            <label className="check">
              <input
                type="checkbox"
                aria-label={`All of ${name}`}
                checked={choices.every(numberOf)}
                onChange={({ target }) => toggle(choices, target.checked)}
              />
              {name}
            </label>
          </legend>
          {choices.map((choice) => (
            <label key={choice.key} className="check">
              <input
                type="checkbox"
                checked={numberOf(choice) > 0}
                onChange={({ target }) => toggle([choice], target.checked)}
              />
              {choice.title}
              {numberOf(choice) > 0 && (
                <span className="class-order" aria-hidden>
                  {numberOf(choice)}
                </span>
              )}
            </label>
          ))}
        </fieldset>
      ))}
    </div>
  );
}
