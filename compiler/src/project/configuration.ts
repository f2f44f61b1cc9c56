// Which of a project's files are compiled, and into which packages.
import type { Project } from "../api.ts";
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/project.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { Name } from "../model/ast.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { isBuildOutput, isListing, isScript, isSource } from "../source/file-kinds.ts";
import { createSourceFile, type SourceFile } from "../source/source-file.ts";
import { parseOpaConf, parseOpack, type OpaConf } from "../syntax/opa-conf.ts";
import { filesUnder, findFile, hasFile, textOf } from "./project-files.ts";

export interface Configuration {
  /** From each path to compile to its package. */
  sources: Map<string, string>;
  /** The JavaScript files that are listed. */
  scripts: string[];
  imports: { packageName: string; file: SourceFile; pattern: Name }[];
}

/** A file that says what is compiled. */
interface Listing extends OpaConf {
  file: SourceFile;
}

const STANDARD_LISTING = "opa.conf";

const isOpack = (path: string): boolean => /\.opack$/i.test(path);

function readListing(project: Project, path: string): Listing {
  const file = createSourceFile(path, textOf(project.files[path]));
  return { file, ...(isOpack(path) ? parseOpack(file) : parseOpaConf(file)) };
}

const listedIn = ({ packages }: Listing): Name[] => packages.flatMap(({ files }) => files);

/** The one `NAME.conf` at the top that lists sources, or else the one `.opack`. Other programs use `.conf` too. */
function loneListing(project: Project): Listing | undefined {
  const candidates = filesUnder(project, "")
    .filter((path) => isListing(path) && !path.includes("/"))
    .map((path) => readListing(project, path))
    .filter((listing) => listedIn(listing).some(({ text }) => isSource(text)));
  const confs = candidates.filter(({ file }) => !isOpack(file.path));
  const [listing, other] = confs.length > 0 ? confs : candidates;
  return other ? undefined : listing;
}

export function readConfiguration(project: Project, diagnostics: Diagnostic[]): Configuration {
  const sources = filesUnder(project, "").filter((path) => isSource(path) && !isBuildOutput(path));
  const everything: Configuration = { sources: new Map(sources.map((path) => [path, ""])), scripts: [], imports: [] };
  const isStandard = hasFile(project, STANDARD_LISTING);
  const listing = isStandard ? readListing(project, STANDARD_LISTING) : loneListing(project);
  if (!listing) return everything;
  const mistakes: Diagnostic[] = [];
  const configuration = configurationOf(project, listing, sources, mistakes);
  const { file } = listing;
  const mistake = mistakes.find(({ severity }) => severity === "error");
  // Nothing says for certain that a lone listing is meant for the compiler, so one that is out of date stops nothing.
  if (mistake && !isStandard) {
    const note = createDiagnostic(file, { start: 0, end: 0 }, messages.listingNotUsed(file.path, mistake.message));
    diagnostics.push({ ...note, range: mistake.range });
    return everything;
  }
  const leftOut = sources.filter((path) => !configuration.sources.has(path));
  if (!mistake && leftOut.length > 0) {
    const place = listedIn(listing).at(-1) ?? { start: 0, end: 0 };
    mistakes.push(createDiagnostic(file, place, messages.notListed(file.path, leftOut)));
  }
  diagnostics.push(...mistakes);
  return configuration;
}

function configurationOf(
  project: Project,
  listing: Listing,
  sources: string[],
  diagnostics: Diagnostic[],
): Configuration {
  const { file } = listing;
  diagnostics.push(...listing.diagnostics);
  const configuration: Configuration = { sources: new Map(), scripts: [], imports: [] };
  for (const { name, imports, files } of listing.packages) {
    for (const pattern of imports) configuration.imports.push({ packageName: name.text, file, pattern });
    for (const listed of files) {
      let path = findFile(project, listed.text);
      if (isScript(listed.text) && (path !== undefined || isOpack(file.path))) {
        if (path !== undefined) configuration.scripts.push(path);
        continue;
      }
      if (path === undefined) {
        path = closestName(listed.text, sources);
        diagnostics.push(createDiagnostic(file, listed, messages.missingFile(listed.text, listed, path)));
      }
      if (path !== undefined) configuration.sources.set(path, name.text);
    }
  }
  return configuration;
}
