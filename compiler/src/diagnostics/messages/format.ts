import type { Syntax } from "../../model/ast.ts";
import type { Message } from "../diagnostic.ts";

export function cannotFormat(): Message {
  return {
    code: "cannot-format",
    message: "Formatting this would change what it means, so the file was left as it is.",
    hints: ["The program is not at fault. Giving a part of this code a name of its own may help."],
  };
}

export function cannotConvert(syntax: Syntax): Message {
  const name = syntax === "classic" ? "classic" : "JS-like";
  return {
    code: "cannot-format",
    message: `This cannot be written in the ${name} syntax with the same meaning, so the file was left as it is.`,
    hints: ["Give a part of this code a name of its own, or put any #<Ifstatic> around whole statements."],
  };
}

export function branchNotConverted(): Message {
  return {
    code: "cannot-format",
    severity: "warning",
    message: "The code after this was not converted, because it could not be read.",
    hints: ["It is inactive, so the program still compiles. Convert it by hand before you make it active."],
  };
}
