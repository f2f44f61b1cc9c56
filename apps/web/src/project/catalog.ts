// The examples and templates: plain project folders, each with an example.json.
import type { FileContent, Project } from "../../../../compiler/src/api.ts";

export type Shelf = "example" | "template";

export interface CatalogEntry extends Pick<Project, "env" | "args"> {
  shelf: Shelf;
  name: string;
  title: string;
  description: string;
  order: number;
}

type Manifest = Omit<CatalogEntry, "shelf" | "name">;

const manifests = import.meta.glob<Manifest>("../../{examples,templates}/*/example.json", {
  eager: true,
  import: "default",
});

/** The first example comes with the page, to be on screen at once. */
const firstExample = import.meta.glob<string>("../../examples/counter/**/*.{opa,css}", {
  eager: true,
  query: "?raw",
  import: "default",
});

const texts = import.meta.glob<string>(
  [
    "../../{examples,templates}/*/**",
    "!**/examples/counter/**/*.{opa,css}",
    "!**/example.json",
    "!**/*.{png,jpg,gif,ico}",
  ],
  { query: "?raw", import: "default" },
);

const images = import.meta.glob<string>("../../{examples,templates}/*/**/*.{png,jpg,gif,ico}", {
  query: "?inline",
  import: "default",
});

export const catalog: CatalogEntry[] = Object.entries(manifests)
  .map(([path, manifest]) => {
    const [folder, name] = path.split("/").slice(2);
    return { ...manifest, shelf: folder === "examples" ? ("example" as const) : ("template" as const), name };
  })
  .sort((a, b) => a.order - b.order);

export async function loadEntry({ shelf, name, env, args }: CatalogEntry): Promise<Project> {
  const folder = `../../${shelf}s/${name}/`;
  const read = <T>(
    modules: Record<string, T>,
    load: (module: T) => Promise<FileContent>,
  ): Promise<[string, FileContent]>[] =>
    Object.entries(modules)
      .filter(([path]) => path.startsWith(folder))
      .map(async ([path, module]): Promise<[string, FileContent]> => [path.slice(folder.length), await load(module)]);
  const files = await Promise.all([
    ...read(firstExample, async (text) => text),
    ...read(texts, (load) => load()),
    ...read(images, async (load) => ({ base64: (await load()).split(",")[1] })),
  ]);
  return { files: Object.fromEntries(files), ...(env && { env }), ...(args && { args }) };
}
