import type { Scene } from "./scene.ts";

/** What a type of the project is defined as, as it is written. */
export function definitionOf({ analysis }: Scene, name: string): string | undefined {
  for (const { declarations, source } of analysis.files)
    for (const one of declarations)
      if (one.kind === "type" && one.name.text === name && one.body)
        return source.text.slice(one.body.start, one.body.end);
  return undefined;
}

/** The fields of a record type as an error prints it, each with its type. */
export function fieldsOf(scene: Scene, printed: string): Map<string, string> {
  const [, body = ""] = /^\{([^{}]*)\}$/.exec(definitionOf(scene, printed) ?? printed) ?? [];
  const fields = body.split(/[,;\n](?![^(]*\))/).flatMap((field): [string, string][] => {
    const [, name, type] = /^(\w+) *: *(.+)$/.exec(field.trim()) ?? [];
    const [, before, after] = /^(.+) (\w+)$/.exec(field.trim()) ?? [];
    return name ? [[name, type]] : after ? [[after, before]] : [];
  });
  return new Map(fields);
}
