import { ArrowLeft, CirclePause, ExternalLink, RotateCw } from "lucide-react";
import { useEffect, useEffectEvent, useImperativeHandle, useState, type ReactNode, type Ref } from "react";
import { Button, IconButton } from "../ui/Button.tsx";
import { EmptyState, Notice } from "../ui/Feedback.tsx";
import { leave, readLeft, whenLeaving } from "../ui/reload-storage.ts";
import { pathInApp, urlOf } from "./address.ts";
import type { PageHealth } from "./PreviewFrames.tsx";
import { ScrollKeeper } from "./scroll-keeper.ts";
import { VisitorPage } from "./VisitorPage.tsx";

export interface PreviewHandle {
  navigate(path: string): void;
}

interface VisitorPaneProps {
  ref?: Ref<PreviewHandle>;
  /** Set when there are several. */
  number?: number;
  visitor: string;
  runId: string;
  isReplacing: boolean;
  dimmed: boolean;
  /** Asks for another host in the place of `visitor`. */
  onRenew(): void;
  /** Buttons for the end of the bar. */
  actions: ReactNode;
  /** Takes the place of the page. */
  children?: ReactNode;
}

/** One visitor's small browser. It keeps its own history, so that Back can never move the IDE. */
export function VisitorPane({
  ref,
  number,
  visitor,
  runId,
  isReplacing,
  dimmed,
  onRenew,
  actions,
  children,
}: VisitorPaneProps): ReactNode {
  const [history, setHistory] = useState(() => [String(readLeft(`path:${visitor}`) ?? "/")]);
  const [scroll] = useState(() => new ScrollKeeper());
  const [loads, setLoads] = useState(0);
  const [report, setReport] = useState<{ visitor: string; health: PageHealth } | null>(null);
  const [stoppedKey, setStoppedKey] = useState<string | null>(null);
  const path = history.at(-1) ?? "/";
  const key = `${visitor} ${runId} ${loads}`;

  useEffect(() => {
    const mounted = new AbortController();
    whenLeaving(`path:${visitor}`, mounted.signal, () => leave(`path:${visitor}`, path === "/" ? null : path));
    return () => mounted.abort();
  }, [visitor, path]);

  const health = report?.visitor === visitor ? report.health : "well";
  const renew = useEffectEvent(onRenew);
  // A page that is stuck holds its host's process, so the next load needs another host.
  const needsAnotherHost = health === "blocked" || (health === "stuck" && stoppedKey !== null && stoppedKey !== key);
  useEffect(() => {
    if (needsAnotherHost) renew();
  }, [needsAnotherHost]);

  function visit(next: string): void {
    setHistory((paths) => (paths.at(-1) === next ? paths : [...paths.slice(-99), next]));
  }

  function reload(): void {
    setLoads((count) => count + 1);
  }

  function navigate(next: string): void {
    visit(next);
    reload();
  }

  function goBack(): void {
    setHistory(history.slice(0, -1));
    reload();
  }

  function noteHealth(next: PageHealth): void {
    if (next === "well") setStoppedKey(null);
    if (next !== health) setReport({ visitor, health: next });
  }

  useImperativeHandle(ref, () => ({ navigate }));

  const isStopped = stoppedKey === key;
  return (
    <div className="pane visitor" role="group" aria-label={`Visitor ${number ?? 1}`}>
      <div className="bar">
        {number && (
          <span className="visitor-number" title={`Visitor ${number}`}>
            {number}
          </span>
        )}
        <IconButton icon={ArrowLeft} label="Back" disabled={history.length < 2} onClick={goBack} />
        <IconButton icon={RotateCw} label="Reload" onClick={reload} />
        <AddressBar path={path} visitor={visitor} onNavigate={navigate} />
        <a
          className="button button-quiet button-icon"
          href={urlOf(visitor, path)}
          target="_blank"
          rel="noopener noreferrer"
          aria-label="Open in a new tab"
          title="Open in a new tab"
        >
          <ExternalLink aria-hidden />
        </a>
        {actions}
      </div>
      <div className={dimmed ? "pane-body preview-page preview-dimmed" : "pane-body preview-page"}>
        {children ??
          (isStopped ? (
            <EmptyState
              icon={CirclePause}
              title="The page is stopped"
              action={<Button onClick={reload}>Load it again</Button>}
            >
              Look for a loop in the code that runs in the browser.
            </EmptyState>
          ) : (
            <VisitorPage
              title={number && number > 1 ? `Preview for visitor ${number}` : "Preview"}
              visitor={visitor}
              path={path}
              loadKey={key}
              scroll={scroll}
              isReplacing={isReplacing}
              onLocation={visit}
              onHealth={noteHealth}
            />
          ))}
        {health === "stuck" && !children && !isStopped && (
          <div className="preview-overlay">
            <Notice tone="warning" action={<Button onClick={() => setStoppedKey(key)}>Stop the page</Button>}>
              The page is not responding. It may be stuck in a loop; you can go on editing.
            </Notice>
          </div>
        )}
      </div>
    </div>
  );
}

interface AddressBarProps {
  path: string;
  visitor: string;
  onNavigate(path: string): void;
}

function AddressBar({ path, visitor, onNavigate }: AddressBarProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);

  function go(input: HTMLInputElement): void {
    const target = pathInApp(input.value, [visitor]);
    input.setCustomValidity(target === null ? "The preview shows only your app. Type a path, such as /about." : "");
    if (target === null) return void input.reportValidity();
    setTyped(null);
    onNavigate(target);
  }

  return (
    <input
      className="field address-bar"
      aria-label="Address"
      value={typed ?? path}
      spellCheck={false}
      autoCapitalize="off"
      autoComplete="off"
      enterKeyHint="go"
      onChange={({ target }) => {
        target.setCustomValidity("");
        setTyped(target.value);
      }}
      onBlur={() => setTyped(null)}
      onKeyDown={(event) => event.key === "Enter" && go(event.currentTarget)}
    />
  );
}
