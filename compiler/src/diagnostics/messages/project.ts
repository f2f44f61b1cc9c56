import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean } from "../suggest.ts";

export function missingFile(path: string, span: Span, suggestion: string | undefined): Message {
  return { code: "missing-file", message: `The project has no file ${path}.`, ...didYouMean(span, suggestion) };
}

export function missingFolder(path: string, span: Span, suggestion: string | undefined): Message {
  return {
    code: "missing-file",
    // A folder with no files cannot be sent or stored, so one that resembles no other may just be empty.
    severity: suggestion === undefined ? "warning" : "error",
    message: `The project has no files in a folder ${path}.`,
    ...didYouMean(span, suggestion),
  };
}

export function listingNotUsed(path: string, mistake: string): Message {
  return {
    code: "bad-configuration",
    severity: "warning",
    message: `${path} lists Opa sources, but it is not used, so every .opa file is compiled. ${mistake}`,
  };
}

export function notListed(path: string, sources: string[]): Message {
  const named = sources.slice(0, 3).join(", ") + (sources.length > 3 ? ` and ${sources.length - 3} more` : "");
  return {
    code: "bad-configuration",
    severity: "warning",
    message: `${path} says what is compiled, and leaves out ${named}.`,
    hints: [`To compile a file, add its path to ${path}.`],
  };
}

export function outsideProject(path: string): Message {
  return {
    code: "missing-file",
    message: `${path} is outside the project. A program can only use its project's files.`,
  };
}

/** `span` is null when the name is not written out in one piece, as in `a.{b,c}`. */
export function unknownPackage(name: string, span: Span | null, suggestion: string | undefined): Message {
  const advice =
    "An import names a package, not a file or a module. Files with no package line see each other's names without one.";
  const { hints = name.startsWith("stdlib") ? [] : [advice], fixes } = didYouMean(
    span ?? { start: 0, end: 0 },
    suggestion,
  );
  return { code: "unknown-package", message: `There is no package ${name}.`, hints, fixes: span ? fixes : [] };
}

export function outsideService(name: string): Message {
  return {
    code: "unavailable-package",
    severity: "warning",
    message: `The package ${name} is not available in the playground, so this import brings nothing.`,
    hints: ["It reaches a service outside the program, and a run has no network."],
  };
}

export function unavailableModule(name: string, packages: string[]): Message {
  return {
    code: "unknown-module",
    message: `There is no module called ${name}.`,
    hints: [`If it is from ${[...new Set(packages)].join(" or ")}, that is not available in the playground.`],
  };
}

export function absentPackage(name: string): Message {
  return {
    code: "unavailable-package",
    severity: "warning",
    message: `The package ${name} of Opa 1.1.1 is not available in the playground, so this import brings nothing.`,
  };
}
