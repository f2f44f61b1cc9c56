import { baseName, folderOf } from "./files.ts";

export interface TreeNode {
  name: string;
  path: string;
  /** Only a folder has them. */
  children?: TreeNode[];
}

/** Folders come first at each level, then files, each in natural order. */
export function fileTree(files: string[], emptyFolders: string[] = []): TreeNode[] {
  const folders = new Map<string, TreeNode[]>([["", []]]);
  function childrenOf(path: string): TreeNode[] {
    const known = folders.get(path);
    if (known) return known;
    const children: TreeNode[] = [];
    folders.set(path, children);
    childrenOf(folderOf(path)).push({ name: baseName(path), path, children });
    return children;
  }
  emptyFolders.forEach(childrenOf);
  for (const path of files) childrenOf(folderOf(path)).push({ name: baseName(path), path });
  for (const nodes of folders.values()) {
    nodes.sort(
      (a, b) => Number(!a.children) - Number(!b.children) || a.name.localeCompare(b.name, "en", { numeric: true }),
    );
  }
  return childrenOf("");
}
