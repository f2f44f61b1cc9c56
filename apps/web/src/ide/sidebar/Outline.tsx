import { Box, Database, Diamond, Shapes, SquareFunction, type LucideIcon } from "lucide-react";
import { useCallback, type CSSProperties, type ReactNode } from "react";
import type { Project } from "../../../../../compiler/src/api.ts";
import type { ItemKind, Location, OutlineItem } from "../../../../../compiler/src/ide/protocol.ts";
import { askEditor } from "../../api/client.ts";
import { hasFile, isSource } from "../../project/files.ts";
import { useLoad } from "../../ui/Loaded.tsx";
import { useThrottled } from "../../ui/use-throttled.ts";

const REFRESH_MS = 1000;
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

export function Outline({ project: latest, path, isOffline, onReveal }: OutlineProps): ReactNode {
  const project = useThrottled(latest, REFRESH_MS);
  const { value: items, error } = useLoad(
    useCallback(async () => {
      if (!project) return undefined;
      return isSource(path) && hasFile(project, path) ? askEditor(project, { kind: "outline", path }) : [];
    }, [project, path]),
  );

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

  if (items?.length) return list(items, 0);
  if (error || isOffline) return <p className="quiet">The outline comes back with the server.</p>;
  return <p className="quiet">{items ? "The declarations of your Opa file are listed here." : "Reading the file…"}</p>;
}
