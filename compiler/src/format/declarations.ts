// The top level of a file.
import type { Declaration, SurfaceFile, Syntax, TypeDeclaration, TypeDefinition } from "../model/surface/index.ts";
import { alignComments, unusedCharacter } from "./align-comments.ts";
import { Comments } from "./comments.ts";
import { conditionalComments, frozenStatements } from "./conditionals.ts";
import { printDatabase, printStorage } from "./database.ts";
import { hardline, layOut, type Doc } from "./doc.ts";
import { printTypeName, type Printer } from "./printer.ts";
import { printSequence } from "./sequence.ts";
import { printLines, printModifiers, printStatement } from "./statements.ts";
import { printTypeBody } from "./types.ts";

export interface Printed {
  text: string;
  /** The comments that `text` must hold. */
  comments: string[];
}

/** `file` must hold only forms that `syntax` has: see `translate.ts`. */
export function printFile(file: SurfaceFile, syntax: Syntax): Printed {
  const { text } = file.source;
  const converting = syntax !== file.syntax;
  const comments = new Comments(text, file.comments, conditionalComments(file));
  const frozen = converting ? new Map() : frozenStatements(file);
  const p: Printer = {
    text,
    classic: syntax === "classic",
    converting,
    comments,
    commentMark: unusedCharacter(text),
    frozen,
  };
  const doc = printLines(p, file.declarations, { start: 0, end: text.length }, (node) => printDeclaration(p, node));
  const printed = alignComments(layOut([doc, hardline]), p.commentMark);
  return {
    text: printed === "\n" ? "" : printed,
    comments: comments.printed.flatMap(({ kind, start, end }) =>
      kind === "conditional" ? [] : text.slice(start, end),
    ),
  };
}

function printDeclaration(p: Printer, node: Declaration): Doc {
  switch (node.kind) {
    case "package":
      return `package ${node.name.text}`;
    case "import":
      return `${node.keyword} ${node.written.replace(/\s+/g, "").replaceAll(",", ", ")}`;
    case "types":
      return printTypeDeclaration(p, node);
    case "database":
      return printDatabase(p, node);
    case "storage":
      return printStorage(p, node);
    case "binding":
    case "recursive":
    case "statement":
      return printStatement(p, node, "declaration");
  }
}

function printTypeDeclaration(p: Printer, node: TypeDeclaration): Doc {
  const { definitions } = node;
  const print = ({ name, parameters, body, modifiers }: TypeDefinition, index: number): Doc => {
    const own = printModifiers(p, modifiers, definitions.length > 1);
    const keyword =
      index > 0
        ? ["and ", own]
        : [printModifiers(p, node.modifiers), definitions.length > 1 ? ["type ", own] : [own, "type "]];
    const names = parameters.map(({ text }) => (text ? `'${text}` : "_")).join(", ");
    return [
      keyword,
      printTypeName(p, name),
      names && `(${names})`,
      " =",
      body ? printTypeBody(p, body, name.end) : " external",
    ];
  };
  return printSequence(p, definitions, { span: node, print, gap: hardline });
}
