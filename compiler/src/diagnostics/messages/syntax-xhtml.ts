import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";

export function unclosedTag(tag: string, insertAt: number): Message {
  return {
    code: "unclosed-tag",
    message: `This <${tag}> is never closed.`,
    hints: tag === "" ? ["End it with </>."] : [`End it with </${tag}>, or write <${tag}/> if it has no content.`],
    fixes: fix(`Add </${tag}>`, insertion(insertAt, `</${tag}>`)),
  };
}

/** `insertAt` is where the missing closing tag goes, when the one found belongs to an enclosing element. */
export function tagMismatch(
  tag: string,
  opening: Span,
  found: string,
  closing: Span,
  insertAt: number | null,
): Message {
  const related = [{ span: opening, message: `<${tag}> is opened here.` }];
  if (insertAt === null) {
    return {
      code: "tag-mismatch",
      message: `This </${found}> does not match the <${tag}> that is open.`,
      related,
      fixes: fix(`Change to </${tag}>`, replacement(closing, `</${tag}>`)),
    };
  }
  return {
    code: "tag-mismatch",
    message: `This </${found}> comes while <${tag}> is still open.`,
    hints: [`Close the inner element first, with </${tag}>.`],
    related,
    fixes: fix(`Add </${tag}>`, insertion(insertAt, `</${tag}>`)),
  };
}

export function unfinishedTag(tag: string, insertAt: number): Message {
  return {
    code: "unclosed-tag",
    message: `The tag <${tag} needs a > to end it.`,
    fixes: fix("Add >", insertion(insertAt, ">")),
  };
}

export function unclosedMarkupComment(): Message {
  return { code: "unclosed-comment", message: "This comment is never closed.", hints: ["End it with -->."] };
}

export function strayBrace(at: number): Message {
  return {
    code: "brace-in-text",
    message: "This brace closes no insert.",
    hints: ["For a plain brace in XHTML, write \\}."],
    fixes: fix("Make it a plain brace", insertion(at, "\\")),
  };
}

export function bracesInCode(tag: string, braces: number[]): Message {
  return {
    code: "brace-in-text",
    message: `A brace starts an insert of Opa code, inside <${tag}> too.`,
    hints: [`For plain braces, write \\{ and \\}, or keep this in a .${tag === "style" ? "css" : "js"} file.`],
    fixes: fix("Make them plain braces", ...braces.map((at) => insertion(at, "\\"))),
  };
}

export function handlerAsText(attribute: string, classic: boolean): Message {
  return {
    code: "handler-as-text",
    message: `${attribute} takes an Opa function in braces, not text.`,
    hints: [`For example: ${attribute}={${classic ? "_ -> save()" : "function(_) { save() }"}}`],
  };
}
