import { useId, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";

export interface PathQuestion {
  title: string;
  action: string;
  initial: string;
  refusal(path: string): string | undefined;
  answer(path: string): void;
}

export function PathDialog({ question, onClose }: { question: PathQuestion; onClose(): void }): ReactNode {
  const [path, setPath] = useState(question.initial);
  const [refusal, setRefusal] = useState<string>();
  const noteId = useId();

  function submit(): void {
    const refused = question.refusal(path.trim());
    if (refused) return setRefusal(refused);
    // Closing gives the focus back, so it comes before an answer that moves the focus on.
    flushSync(onClose);
    question.answer(path.trim());
  }

  return (
    <Dialog title={question.title} onClose={onClose}>
      <form
        className="form"
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <label>
          Path
          <input
            className="field"
            data-autofocus
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            aria-invalid={refusal !== undefined}
            aria-describedby={noteId}
            value={path}
            onFocus={({ target }) =>
              target.setSelectionRange(path.lastIndexOf("/") + 1, path.replace(/\.\w+$/, "").length)
            }
            onChange={({ target }) => {
              setPath(target.value);
              setRefusal(undefined);
            }}
          />
        </label>
        <p id={noteId} className={refusal ? "form-error" : "quiet"} aria-live="polite">
          {refusal ?? "A / makes a folder. Files that end in .opa are code; the others are resources."}
        </p>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit">
            {question.action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
