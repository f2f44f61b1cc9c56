import { Box, Database, Diamond, Shapes, SquareFunction, type LucideIcon } from "lucide-react";
import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import type { Project } from "../../../../../compiler/src/api.ts";
import type { ItemKind, Location, OutlineItem } from "../../../../../compiler/src/ide/protocol.ts";
import { askEditor } from "../../api/client.ts";
import { isLibraryPath, isSource } from "../../project/files.ts";

const PAUSE_MS = 500;
const icons: Partial<Record<ItemKind, LucideIcon>> = {
  function: SquareFunction,
  module: Box,
  type: Shapes,
  path: Database,
};

interface OutlineProps {
  /** Null until the first check is in. */
  project: Project | null;
  path: string;
  isOffline: boolean;
  onReveal(location: Location): void;
}

/** Asks at once, and from then on when the typing pauses. */
function useOutline(project: Project | null, path: string): OutlineItem[] | "waiting" | "failed" {
  const [outline, setOutline] = useState<OutlineItem[] | "waiting" | "failed">("waiting");
  const hasAsked = useRef(false);
  const isListed = isSource(path) && !isLibraryPath(path);

  useEffect(() => {
    if (!project || !isListed) return;
    const asking = new AbortController();
    async function ask(checked: Project): Promise<void> {
      hasAsked.current = true;
      const answer = await askEditor(checked, { kind: "outline", path }, asking.signal).catch(() => null);
      if (!asking.signal.aborted) setOutline(answer ?? "failed");
    }
    const timer = setTimeout(ask, hasAsked.current ? PAUSE_MS : 0, project);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [project, path, isListed]);

  return isListed ? outline : [];
}

export function Outline({ project, path, isOffline, onReveal }: OutlineProps): ReactNode {
  const outline = useOutline(project, path);

  function list(nodes: OutlineItem[], depth: number): ReactNode {
    return (
      <ul style={{ "--depth": depth } as CSSProperties}>
        {nodes.map(({ name, kind, detail, nameRange, children }, index) => {
          const Icon = icons[kind] ?? Diamond;
          return (
            <li key={index}>
              <div className="tree-row">
                <button
                  type="button"
                  className="tree-label"
                  title={detail}
                  onClick={() => onReveal({ path, range: nameRange })}
                >
                  <Icon aria-hidden />
                  <span>{name}</span>
                </button>
              </div>
              {children.length > 0 && list(children, depth + 1)}
            </li>
          );
        })}
      </ul>
    );
  }

  if (typeof outline !== "string") {
    return outline.length > 0 ? (
      list(outline, 0)
    ) : (
      <p className="quiet">The declarations of your Opa file are listed here.</p>
    );
  }
  const hasFailed = outline === "failed" || isOffline;
  return <p className="quiet">{hasFailed ? "The outline comes back with the server." : "Reading the file…"}</p>;
}
