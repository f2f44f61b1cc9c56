// The `opa-playground` command. Each subcommand is loaded when it is used, so that `check` starts quickly.
import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { installation } from "../installation.ts";
import { UserError } from "../user-error.ts";

const { version, description } = JSON.parse(readFileSync(installation.manifest, "utf8")) as Record<string, string>;
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const PORT_OPTION = ["-p, --port <number>", "the port to listen on (default: PORT, or 8080)"] as const;
const ARG_OPTION = ["-a, --arg <text>", "an argument for CommandLine; may be repeated", collect] as const;
/** Exit code 1 says that the Opa program is at fault. */
const USAGE_ERROR = 2;

const program = new Command("opa-playground")
  .description(description)
  .version(version)
  .showHelpAfterError("Run opa-playground --help for the commands and their options.")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : USAGE_ERROR));

const projectCommand = (name: string, summary: string): Command =>
  program
    .command(name)
    .description(summary)
    .argument("<paths...>", "a project's folder, or .opa files")
    .option("-e, --env <name[=value]>", "a value for #<Ifstatic:NAME>; may be repeated", collect);

program
  .command("serve", { isDefault: true })
  .description("start the playground")
  .option(...PORT_OPTION)
  .option("--lan", "let other machines of this network connect, and print the address to hand out")
  .action(async (options) => exit(await (await import("./serve.ts")).serve(options)));

projectCommand("check", "report a project's mistakes")
  .option("--json", "print the result as JSON")
  .action(async (paths, options) => exit(await (await import("./check.ts")).check(paths, options)));

projectCommand("run", "run a project: print its output, or its URL if it has a server")
  .option(...PORT_OPTION)
  .option(...ARG_OPTION)
  .action(async (paths, options) => exit(await (await import("./run.ts")).run(paths, options)));

projectCommand("build", "make one file that runs on plain Node")
  .option("-o, --output <file>", "the file to write", "app.mjs")
  .action(async (paths, options) => exit(await (await import("./build.ts")).build(paths, options)));

program
  .command("remove-link")
  .description("remove a short link for good, and erase its project")
  .argument("<link>", "the link, or its id")
  .action(async (link) => exit(await (await import("./remove-link.ts")).removeLink(link)));

program
  .command("format")
  .description("rewrite files in the one style")
  .argument("<paths...>", ".opa files, or folders of them")
  .option("--check", "write nothing, and exit with 1 if a file would change")
  .action(async (paths, options) => exit((await import("./format.ts")).format(paths, options)));

program
  .command("convert")
  .description("rewrite files in the other syntax")
  .argument("<paths...>", ".opa files, or folders of them")
  .addOption(new Option("--to <syntax>", "the syntax to write").choices(["js-like", "classic"]).makeOptionMandatory())
  .action(async (paths, options) => exit((await import("./format.ts")).format(paths, options)));

/** Waits for a slow pipe to take what was printed. */
function exit(code: number): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  // A refusal by the file system names its path and cause well enough.
  const isForeseen = error instanceof UserError || (error instanceof Error && "syscall" in error);
  console.error(isForeseen ? `opa-playground: ${error.message}` : error);
  exit(USAGE_ERROR);
}
