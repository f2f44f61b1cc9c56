// A project's JavaScript files. Each is read as a plugin only when something asks for it.
import type { Project } from "../api.ts";
import { keyOf } from "../model/plugins.ts";
import { filesUnder, textOf } from "../project/project-files.ts";
import { isBuildOutput, isScript } from "../source/file-kinds.ts";
import { createSourceFile } from "../source/source-file.ts";
import { mayHaveDirectives, pluginName } from "./directives.ts";
import { readPlugin, type Reading } from "./read-plugin.ts";

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
const prefixOf = (path: string): string => keyOf(pluginName(path).replaceAll(".", "_dot_").replaceAll("-", "_dash_"));

export class Shelf {
  private readonly project: Project;
  private readonly paths: string[];
  private readonly readings = new Map<string, Reading>();
  private registering: string[] | undefined;

  constructor(project: Project) {
    this.project = project;
    // An `.opp` folder is the original's compiled copy of a plugin, and externs are for a JavaScript checker.
    this.paths = filesUnder(project, "").filter(
      (path) => isScript(path) && !isBuildOutput(path) && !/\.opp\/|\.externs\.js$|(^|\/)node_modules\//.test(path),
    );
  }

  read(path: string): Reading {
    if (!this.readings.has(path))
      this.readings.set(path, readPlugin(createSourceFile(path, this.text(path)), this.project.env ?? {}));
    return this.readings.get(path)!;
  }

  /** The files that register something. Of two copies of one file, only the first counts. */
  plugins(): string[] {
    if (this.registering) return this.registering;
    const found = this.paths.filter((path) => mayHaveDirectives(this.text(path)));
    const copies = Map.groupBy(found, (path) => `${path.slice(folderOf(path).length)}\n${this.text(path)}`);
    return (this.registering = [...copies.values()].map(([first]) => first));
  }

  /** The plugins whose names a key starts with. */
  candidatesFor(key: string): string[] {
    return this.plugins().filter((path) => key.startsWith(`${prefixOf(path)}_`));
  }

  /** A file that a key seems to mean, although it registers nothing. */
  plainScriptFor(key: string): string | undefined {
    return this.paths.find((path) => key.startsWith(`${prefixOf(path)}_`));
  }

  /** What `import-plugin name` brings: the plugin of that name, or else the scripts in a folder of that name. */
  named(name: string): string[] {
    const files = this.plugins().filter((path) => pluginName(path).toLowerCase() === name.toLowerCase());
    return files.length > 0 ? files : this.paths.filter((path) => `/${folderOf(path)}`.endsWith(`/${name}/`));
  }

  /** A plugin with a folder of its own, as `plugins/chart/chart.js`, needs the plain scripts beside it. */
  companionsOf(path: string): string[] {
    const folder = folderOf(path);
    if (!/(^|\/)plugins?\/[^/]+\/$/.test(folder)) return [];
    const ending = path.slice(path.lastIndexOf("."));
    const isBeside = (other: string): boolean => folderOf(other) === folder && other.endsWith(ending);
    return this.paths.filter((other) => isBeside(other) && !mayHaveDirectives(this.text(other)));
  }

  private text(path: string): string {
    return textOf(this.project.files[path]);
  }
}
