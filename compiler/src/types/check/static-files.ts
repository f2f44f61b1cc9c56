// `@static_resource` and its like, which name files of the project.
import type { FileContent } from "../../api.ts";
import * as messages from "../../diagnostics/messages/project.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { Directive } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { call, constant, primitive, record } from "../../model/core-builders.ts";
import { argumentsOf, STRING, type Type } from "../../model/type.ts";
import { filesUnder, findFile, foldersOf, normalizePath, textOf } from "../../project/project-files.ts";
import { composed } from "../../source/file-kinds.ts";
import type { Checker } from "../checker.ts";
import { FAILED } from "./expression.ts";
import { inferReference } from "./references.ts";

function bytesOfFile(checker: Checker, content: FileContent, directive: Directive): Typed {
  const [decode, text] = typeof content === "string" ? ["binaryOfString", content] : ["binaryOfBase64", content.base64];
  return { core: primitive(decode, [constant(text)], directive), type: checker.libraryType("binary") };
}

/** Null when the path is not a plain string. */
export function inferStaticDirective(checker: Checker, directive: Directive, expected: Type): Typed | null {
  const { project, resolution } = checker.input;
  const [argument] = directive.args;
  if (argument.kind !== "string" || !argument.parts.every((part) => typeof part === "string")) return null;
  const written = argument.parts.join("");
  const inQuotes = { start: argument.start + 1, end: argument.end - 1 };
  const path = findFile(project, written) ?? normalizePath(written);
  const hook = resolution.symbols.get(directive);
  if (path === null) checker.report(argument, messages.outsideProject(written));
  if (path === null || !hook) return FAILED;

  const withContent = directive.name.text.includes("_content");
  let given: Core;
  if (directive.name.text.endsWith("_directory")) {
    // A server plugin is code of the server's, even where it lies among the resources.
    const unserved = [...resolution.plugins.used.keys()].filter(({ sides }) => !sides.includes("client"));
    const paths = filesUnder(project, path).filter((file) => !unserved.some(({ source }) => source.path === file));
    if (paths.length === 0)
      checker.report(argument, messages.missingFolder(written, inQuotes, closestName(path, foldersOf(project))));
    const items = paths.map((file) =>
      withContent
        ? record({ f1: constant(composed(file)), f2: constant(textOf(project.files[file])) })
        : constant(file),
    );
    given = { kind: "list", items, tail: null };
  } else if (Object.hasOwn(project.files, path)) {
    given = constant(withContent ? textOf(project.files[path]) : path);
  } else {
    checker.report(argument, messages.missingFile(written, inQuotes, closestName(path, Object.keys(project.files))));
    return FAILED;
  }
  if (["static_source_content", "static_binary_content"].includes(directive.name.text)) {
    // Older Opa had one type for text and bytes, so the place decides where it can.
    const wanted = checker.view(expected);
    const isBinary =
      wanted.kind === "variable" ? directive.name.text.includes("binary") : argumentsOf(wanted, "binary");
    return isBinary ? bytesOfFile(checker, project.files[path], directive) : { core: given, type: STRING };
  }
  const { core, type } = inferReference(checker, hook, directive);
  const signature = checker.view(type);
  return signature.kind === "function" ? { core: call(core, [given], directive), type: signature.result } : FAILED;
}
