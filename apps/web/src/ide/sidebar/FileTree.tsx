import { ChevronDown, ChevronRight, File, FileCode2, FilePlus2, Pencil, Trash2 } from "lucide-react";
import { useState, type CSSProperties, type ReactNode } from "react";
import type { Diagnostic } from "../../../../../compiler/src/api.ts";
import type { TreeNode } from "../../project/file-tree.ts";
import { isSource, isWithin } from "../../project/files.ts";
import { countErrors } from "../../run/run-state.ts";
import { IconButton } from "../../ui/Button.tsx";
import { plural } from "../../ui/text.ts";

interface TreeProps {
  depth?: number;
  openPath: string;
  diagnostics: Diagnostic[];
  onOpen(path: string): void;
  onAdd(folder: string): void;
  onRename(path: string): void;
  onRemove(path: string): void;
}

export function FileTree({ nodes, ...shared }: TreeProps & { nodes: TreeNode[] }): ReactNode {
  return (
    <ul style={{ "--depth": shared.depth ?? 0 } as CSSProperties}>
      {nodes.map((node) => (
        <Entry key={node.path} node={node} {...shared} />
      ))}
    </ul>
  );
}

function Entry({ node: { name, path, children }, ...shared }: TreeProps & { node: TreeNode }): ReactNode {
  const { depth = 0, openPath, diagnostics, onOpen, onAdd, onRename, onRemove } = shared;
  const [isExpanded, setIsExpanded] = useState(true);
  const errors =
    children && isExpanded ? 0 : countErrors(diagnostics.filter((problem) => isWithin(problem.path, path)));
  const Icon = children ? (isExpanded ? ChevronDown : ChevronRight) : isSource(path) ? FileCode2 : File;
  return (
    <li>
      <div className="tree-row">
        <button
          type="button"
          className="tree-label"
          title={path}
          aria-current={path === openPath || undefined}
          aria-expanded={children && isExpanded}
          onClick={() => (children ? setIsExpanded(!isExpanded) : onOpen(path))}
          onKeyDown={({ key }) => (key === "F2" ? onRename(path) : key === "Delete" && onRemove(path))}
        >
          <Icon aria-hidden />
          <span>{name}</span>
          {errors > 0 && (
            <span className="count count-error" role="img" aria-label={plural(errors, "error")}>
              {errors}
            </span>
          )}
        </button>
        <div className="tree-actions">
          {children && <IconButton icon={FilePlus2} label={`New file in ${path}`} onClick={() => onAdd(path)} />}
          <IconButton icon={Pencil} label={`Rename ${path}`} onClick={() => onRename(path)} />
          <IconButton icon={Trash2} label={`Delete ${path}`} onClick={() => onRemove(path)} />
        </div>
      </div>
      {children && isExpanded && <FileTree {...shared} nodes={children} depth={depth + 1} />}
    </li>
  );
}
