/** These say where a declaration runs. On a module they are the default for its members. */
export const SLICING_MODIFIERS: ReadonlySet<string> = new Set([
  "client",
  "server",
  "both",
  "both_implem",
  "exposed",
  "protected",
  "server_bound",
]);

export const CONVERSION_MODIFIERS: ReadonlySet<string> = new Set(["stringifier", "xmlizer"]);

/** Hints to the original compiler, which change nothing that a program can observe here. */
const HINTS = ["public_env", "prefer_client", "prefer_server", "prefer_both", "deprecated", "no_client_calls"];

export const KNOWN_MODIFIERS: ReadonlySet<string> = new Set([
  ...SLICING_MODIFIERS,
  ...CONVERSION_MODIFIERS,
  ...HINTS,
  "public",
  "package",
  "private",
  "async",
  "expand",
]);

/** The library's `Syntax` member behind each directive that reads the project's files. */
export const STATIC_DIRECTIVES: ReadonlyMap<string, string> = new Map([
  ["static_resource", "static_resource"],
  ["static_resource_directory", "static_resource_directory"],
  ["static_include_directory", "static_resource_directory"],
  ["static_content", "static_content"],
  ["static_source_content", "static_content"],
  ["static_binary_content", "static_content"],
  ["static_content_directory", "static_content_directory"],
]);

/** The operators that the compiler itself defines. */
export const BUILT_IN_OPERATORS: ReadonlySet<string> = new Set("+ - * / == != < <= > >= && || ? |>".split(" "));
