// Which files are compiled, and the packages that they form.
import type { CompileOptions, Project } from "../api.ts";
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Library } from "../model/library.ts";
import type { Package } from "../model/project.ts";
import { createSourceFile } from "../source/source-file.ts";
import { parseFile, parseFiles } from "../lower/index.ts";
import { readConfiguration } from "./configuration.ts";
import { resolveImport } from "./imports.ts";
import { textOf } from "./project-files.ts";

export interface PackageInput {
  project: Project;
  options: CompileOptions;
  /** Null while the library itself is compiled. */
  library: Library | null;
}

export interface LoadedPackages {
  /** A package comes after those that it imports. */
  packages: Package[];
  /** The JavaScript files that `opa.conf` or its like lists. */
  listedScripts: string[];
  diagnostics: Diagnostic[];
}

/** Parses the project. */
export function loadPackages(input: PackageInput): LoadedPackages {
  const { project, options, library } = input;
  const diagnostics: Diagnostic[] = [];
  const { sources, scripts, imports } = readConfiguration(project, diagnostics);
  const packages = new Map<string, Package & { imports: Set<string> }>();
  const fromLibrary = library === null;

  const texts = [...sources.keys()].map((path) => createSourceFile(path, textOf(project.files[path])));
  const parseOptions = { env: project.env, maxNesting: options.maxNesting };
  const parsedFiles = library
    ? parseFiles(texts, library.types, parseOptions)
    : texts.map((source) => parseFile(source, { ...parseOptions, syntax: "js-like" }));

  for (const parsed of parsedFiles) {
    const { source } = parsed;
    const configured = sources.get(source.path)!;
    for (const diagnostic of parsed.diagnostics) diagnostics.push(diagnostic);
    const name = parsed.declarations.find((declaration) => declaration.kind === "package")?.name.text ?? configured;
    if (!packages.has(name))
      packages.set(name, { name, files: [], imports: new Set(), hasRefusedImport: false, unavailableImports: [] });
    const owner = packages.get(name)!;
    owner.files.push({ ...parsed, package: owner, fromLibrary });
    for (const declaration of parsed.declarations) {
      if (declaration.kind !== "import") continue;
      for (const pattern of declaration.patterns) imports.push({ packageName: name, file: source, pattern });
    }
  }

  const known = new Set([...packages.keys(), ...(library?.packages.keys() ?? [])]);
  known.delete("");
  for (const { packageName, file, pattern } of imports) {
    const importer = packages.get(packageName);
    const { names, message } = resolveImport(pattern, file, known);
    if (message) diagnostics.push(createDiagnostic(file, pattern, message));
    if (!importer) continue;
    for (const name of names) importer.imports.add(name);
    if (names.length === 0 && message?.severity === "warning") importer.unavailableImports.push(pattern.text);
    importer.hasRefusedImport ||= names.length === 0 && message !== undefined && message.severity !== "warning";
  }

  const imported = ({ imports }: Package): Package[] => [...imports].flatMap((name) => packages.get(name) ?? []);
  return { packages: dependencyOrder([...packages.values()], imported).flat(), listedScripts: scripts, diagnostics };
}
