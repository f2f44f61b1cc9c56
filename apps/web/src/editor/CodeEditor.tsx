import { useEffect, useImperativeHandle, useLayoutEffect, useRef, useState, type ReactNode, type Ref } from "react";
import { ExplanationDialog } from "../panels/ExplanationDialog.tsx";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Feedback.tsx";
import type { CodeEditorHandle, EditorProps } from "./editor-props.ts";
import type { OpaEditor } from "./monaco/opa-editor.ts";
import { StaticCode } from "./StaticCode.tsx";
import "./editor.css";

export type { CodeEditorHandle };

/** An editor for the file `path` of a project. It shows highlighted code until Monaco has arrived. */
export function CodeEditor({ ref, ...props }: EditorProps & { ref?: Ref<CodeEditorHandle> }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const status = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const [arrival] = useState(() => Promise.withResolvers<OpaEditor>());
  const [editor, setEditor] = useState<OpaEditor | null>(null);
  const [hasFailed, setHasFailed] = useState(false);
  const [explained, setExplained] = useState<string | null>(null);

  useLayoutEffect(() => {
    latest.current = props;
    editor?.update(props);
  });

  useEffect(() => {
    let created: OpaEditor | undefined;
    let isMounted = true;
    import("./monaco/opa-editor.ts").then(
      ({ OpaEditor }) => {
        if (!isMounted || !host.current || !status.current) return;
        created = new OpaEditor(host.current, status.current, latest.current, setExplained);
        setEditor(created);
        arrival.resolve(created);
      },
      () => setHasFailed(true),
    );
    return () => {
      isMounted = false;
      created?.dispose();
    };
  }, [arrival]);

  useImperativeHandle(ref, () => {
    const whenReady = (action: (ready: OpaEditor) => void): void => void arrival.promise.then(action);
    return {
      reveal: (location) => whenReady((ready) => ready.reveal(location)),
      applyEdits: (edits) => whenReady((ready) => ready.applyEdits(edits)),
      format: (to) => whenReady((ready) => ready.format(to)),
      focus: () => whenReady((ready) => ready.focus()),
      type: (text) => whenReady((ready) => ready.type(text)),
      press: (key) => whenReady((ready) => ready.press(key)),
    };
  }, [arrival]);

  const text = props.project.files[props.path];
  return (
    <div className="code-editor" translate="no" data-vim={props.vim} data-old-values={!props.values}>
      <div ref={host} className="code-editor-host" />
      <div ref={status} className="vim-status" hidden={!props.vim} />
      {!editor && (
        <div className="pane code-editor-host">
          {hasFailed && (
            <Notice tone="warning" action={<Button onClick={() => location.reload()}>Reload</Button>}>
              The editor could not be loaded. Check your connection, then reload.
            </Notice>
          )}
          <StaticCode wraps={props.wordWrap} path={props.path} text={typeof text === "string" ? text : ""} />
        </div>
      )}
      {explained && <ExplanationDialog code={explained} onClose={() => setExplained(null)} />}
    </div>
  );
}
