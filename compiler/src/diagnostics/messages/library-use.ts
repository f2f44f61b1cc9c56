import type { Name, Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Advice, Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { brief } from "./slips.ts";

export function iterForMap(iter: Name): Message {
  const map = iter.text.replace("iter", "map");
  return {
    code: "type-mismatch",
    message: `List.${iter.text} runs a function for its effect, and gives void. To get the list of its results, use List.${map}.`,
    fixes: fix(`Change to List.${map}`, replacement(iter, map)),
  };
}

export function oneString(args: Span, parts: { text: string; isString: boolean }[]): Advice {
  const joined = `"${parts.map(({ text, isString }) => (isString ? text.slice(1, -1).trim() : `{${text}}`)).join(" ")}"`;
  return {
    hints: [`Put everything in one string, with the values in braces: ${brief(joined)}.`],
    fixes: fix("Join them in one string", replacement(args, joined)),
  };
}

export function serverConfiguration(insertAt: number): Advice {
  return {
    hints: ["The first argument, of type Server.conf, says how to serve. It is usually Server.http."],
    fixes: fix("Add Server.http", insertion(insertAt, "Server.http, ")),
  };
}

export function pageAsHandler({ start, end }: Span, syntax: Syntax): Advice {
  const head = syntax === "classic" ? '{title = "My app"; page = ' : '{title: "My app", page: ';
  return {
    hints: [`Give the page with its title: ${head}…}.`],
    fixes: fix("Give it a title", insertion(start, head), insertion(end, "}")),
  };
}

export function dispatchAsHandler({ start, end }: Span, syntax: Syntax): Advice {
  const head = syntax === "classic" ? "{dispatch = " : "{dispatch: ";
  return {
    hints: [`A function from an address to a page is given as ${head}…}.`],
    fixes: fix("Give it as dispatch", insertion(start, head), insertion(end, "}")),
  };
}

export function dispatchAsPage(handler: Span, router: string, syntax: Syntax): Advice {
  const text = `{dispatch${syntax === "classic" ? " =" : ":"} ${router}}`;
  return {
    hints: [
      `page is for a single page. A function from an address to a page is given as ${brief(text)}, with no title.`,
    ],
    fixes: fix("Give it as dispatch", replacement(handler, text)),
  };
}
