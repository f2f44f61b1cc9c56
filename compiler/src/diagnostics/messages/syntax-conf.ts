import type { Message } from "../diagnostic.ts";

export function outsidePackage(): Message {
  return {
    code: "bad-configuration",
    message: "This line belongs to no package.",
    hints: ["In opa.conf, imports and files come after a line that names their package, such as my.app:"],
  };
}

export function badPackageName(): Message {
  return { code: "bad-configuration", message: "The name of a package has only letters, digits, dots, _ and -." };
}

export function badImport(): Message {
  return {
    code: "bad-configuration",
    message: "This import is not a list of packages.",
    hints: ["For example: import my.model, stdlib.web.{client, forms}"],
  };
}
