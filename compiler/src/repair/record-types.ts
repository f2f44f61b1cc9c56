import type { Scene } from "./scene.ts";

/** The fields of a record type as an error prints it, each with its type. A name is looked up among the project's types. */
export function fieldsOf({ analysis }: Scene, printed: string): Map<string, string> {
  const declared = analysis.files.flatMap(({ declarations, source }) =>
    declarations.flatMap((one) =>
      one.kind === "type" && one.name.text === printed && one.body
        ? source.text.slice(one.body.start, one.body.end)
        : [],
    ),
  );
  const [, body = ""] = /^\{([^{}]*)\}$/.exec(declared.at(0) ?? printed) ?? [];
  const fields = body.split(/[,;\n](?![^(]*\))/).flatMap((field): [string, string][] => {
    const [, name, type] = /^(\w+) *: *(.+)$/.exec(field.trim()) ?? [];
    const [, before, after] = /^(.+) (\w+)$/.exec(field.trim()) ?? [];
    return name ? [[name, type]] : after ? [[after, before]] : [];
  });
  return new Map(fields);
}
