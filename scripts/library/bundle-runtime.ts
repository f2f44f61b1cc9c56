import { build, transform } from "esbuild";
import type { Arity, Primitive, Runtime, RuntimeBundle } from "../../compiler/src/model/library.ts";
import { findExports, type RuntimeExport } from "./runtime-exports.ts";
import { splitBundle } from "./split-bundle.ts";

async function bundleSide(folder: string, exports: Map<string, RuntimeExport>): Promise<RuntimeBundle> {
  const contents = [...exports.values()].map(({ name, file }) => `export { ${name} } from "./${file}";`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder, loader: "ts" },
    bundle: true,
    write: false,
    format: "esm",
    platform: "browser",
    target: "es2022",
    legalComments: "none",
    logLevel: "silent",
  });
  const bundle = splitBundle(outputFiles[0].text);
  // One at a time, so that the top-level names stay as they are.
  const minify = async (statement: { code: string }): Promise<string> =>
    (statement.code = (await transform(statement.code, { minify: true, target: "es2022" })).code.trim());
  await Promise.all(bundle.statements.map(minify));
  return bundle;
}

/** A name that two files of one side export is left out, so that using it is an error. */
function byName(exports: RuntimeExport[]): Map<string, RuntimeExport> {
  const unique = [...Map.groupBy(exports, ({ name }) => name)].filter(([, namesakes]) => namesakes.length === 1);
  return new Map(unique.map(([name, [only]]) => [name, only]));
}

/** One side's implementation may ignore the last arguments of the other's. */
function commonArity(implementations: RuntimeExport[]): Arity | null {
  const arities = implementations.flatMap(({ arity }) => arity ?? []);
  if (arities.length < implementations.length) return null;
  return { least: Math.max(...arities.map(({ least }) => least)), most: Math.max(...arities.map(({ most }) => most)) };
}

/** Bundles the runtime of each side, and lists its primitives. */
export async function bundleRuntime(folder: string): Promise<Runtime> {
  const inCore = findExports(folder, "core");
  const inClient = byName([...findExports(folder, "client"), ...inCore]);
  const inServer = byName([...inCore, ...findExports(folder, "server")]);
  const primitives = new Map<string, Primitive>();
  for (const [name, { file }] of [...inClient, ...inServer]) {
    primitives.set(name, {
      side: !inServer.has(name) ? "client" : !inClient.has(name) ? "server" : "both",
      waitsOn: { client: inClient.get(name)?.waits ?? false, server: inServer.get(name)?.waits ?? false },
      hasEffect: !file.startsWith("core/") || file.startsWith("core/effects/"),
      isDatabase: file.startsWith("server/database/"),
      arity: commonArity([inClient, inServer].flatMap((side) => side.get(name) ?? [])),
    });
  }
  const [client, server] = await Promise.all([bundleSide(folder, inClient), bundleSide(folder, inServer)]);
  return { primitives, client, server };
}
