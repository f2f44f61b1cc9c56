// A project as it is given, and as the packages that its files form.
import type { ParsedFile } from "./ast.ts";

export type FileContent = string | { base64: string };

export interface Project {
  files: Record<string, FileContent>;
  /** For `#<Ifstatic:NAME>`. */
  env?: Record<string, string>;
  /** For `CommandLine`. */
  args?: string[];
}

export interface Package {
  /** Empty for the files that name no package. */
  name: string;
  files: ProjectFile[];
  /** Any file's import counts for its whole package. */
  imports: ReadonlySet<string>;
  /** An import was refused, so a module that cannot be found is no new mistake. */
  hasRefusedImport: boolean;
  /** The imported packages that the playground lacks. */
  unavailableImports: string[];
}

export interface ProjectFile extends ParsedFile {
  package: Package;
  fromLibrary: boolean;
}
