import { useState, type ReactNode } from "react";
import { messageOf } from "../../api/client.ts";
import { argsOfText, envOfText, envToText } from "../../project/settings-text.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Switch } from "../../ui/Switch.tsx";
import type { OpenDocument } from "../use-document.ts";
import type { Preference } from "../../ui/use-preference.ts";

export interface SettingsDialogProps {
  open: OpenDocument;
  autorun: Preference;
  signatures: Preference;
  onClose(): void;
}

export function SettingsDialog({ open, autorun, signatures, onClose }: SettingsDialogProps): ReactNode {
  const saved = { env: envToText(open.project.env), args: open.project.args?.join("\n") ?? "" };
  const [env, setEnv] = useState(saved.env);
  const [args, setArgs] = useState(saved.args);
  const reruns = useState(autorun[0]);
  const showsSignatures = useState(signatures[0]);
  const [refusal, setRefusal] = useState<string | null>(null);

  function save(): void {
    try {
      const change = {
        ...(env !== saved.env && { env: envOfText(env) }),
        ...(args !== saved.args && { args: argsOfText(args) }),
      };
      if (Object.keys(change).length > 0) open.edit((project) => ({ ...project, ...change }));
      autorun[1](reruns[0]);
      signatures[1](showsSignatures[0]);
      onClose();
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }

  return (
    <Dialog title="Settings" onClose={onClose}>
      <div className="form">
        <label>
          Environment (env)
          <textarea
            className="field"
            data-autofocus
            rows={3}
            spellCheck={false}
            aria-invalid={refusal !== null}
            value={env}
            onChange={({ target }) => setEnv(target.value)}
          />
        </label>
        <p className={refusal ? "form-error" : "quiet"} aria-live="polite">
          {refusal ?? "One NAME=value a line. The code tests a name with #<Ifstatic:NAME>."}
        </p>
        <label>
          Arguments (args)
          <textarea
            className="field"
            rows={3}
            spellCheck={false}
            value={args}
            onChange={({ target }) => setArgs(target.value)}
          />
        </label>
        <p className="quiet">One argument a line. The code reads them with CommandLine.</p>
        <Switch preference={reruns}>Rerun after a pause in typing</Switch>
        <Switch preference={showsSignatures}>Show inferred signatures in the code</Switch>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" onClick={save}>
            Save
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
