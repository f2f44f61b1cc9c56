import { useState, type ReactNode, type SubmitEvent } from "react";
import { classLimits, type NewClass } from "../../../../api/src/classes/contract.ts";
import { request } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { plural } from "../../ui/text.ts";
import { ClassPage } from "../ClassFrame.tsx";
import { ClassLink, go } from "../navigation.tsx";
import { addressWith } from "../passes.ts";
import { PassList } from "../PassList.tsx";
import { useAction } from "../use-action.ts";
import { ExercisePicker, type Choice } from "./ExercisePicker.tsx";
import "./teacher.css";

/** The teacher's classes, and the form that makes one. */
export function TeachPage(): ReactNode {
  const [name, setName] = useState("");
  const [chosen, setChosen] = useState<Choice[]>([]);
  const { isBusy, error, run } = useAction();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void run(async () => {
      const exercises = chosen.map(({ project }) => project);
      const { id, secret } = await request<NewClass>("POST", "/api/classes", { name, exercises });
      go(addressWith("teacher", { id, name, secret }), { isNew: true });
    });
  }

  return (
    <ClassPage title="Teach">
      <div className="course">
        <h2>Teach a class</h2>
        <p className="course-lead">
          Give the room a code, and see who is working, who is stuck and who is done. Nobody needs an account. Read the{" "}
          <a href="/docs/classes">teacher's guide</a>, or <ClassLink href="/join">join a class</ClassLink> as a learner.
        </p>
        <PassList role="teacher" />
        <h3>A new class</h3>
        <form className="class-form" onSubmit={submit}>
          <label>
            Name of the class
            <input
              className="field"
              placeholder="Year 10, Tuesdays"
              required
              maxLength={classLimits.nameLength}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
          </label>
          <p>
            Tick its exercises in the order that you want. Afterwards you can write your own, and add, correct or move
            any of them.
          </p>
          <ExercisePicker chosen={chosen} onChange={setChosen} />
          {error && <Notice tone="error">The class was not made. {error}</Notice>}
          <Button type="submit" variant="primary" disabled={isBusy}>
            Make the class{chosen.length > 0 && ` with ${plural(chosen.length, "exercise")}`}
          </Button>
        </form>
      </div>
    </ClassPage>
  );
}
