import type { Name } from "../../model/ast.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean } from "../suggest.ts";
import { counted } from "./words.ts";

const MAX_LISTED = 8;
const HOW_TO_REGISTER = "Put a comment such as /** @register {string -> int} */ before a function to offer it.";

function inPlugin(message: string, ...hints: string[]): Message {
  return { code: "bad-plugin", message, hints };
}

export function notJavaScript(reason: string): Message {
  const cause = reason.replace(/ \(\d+:\d+\)$/, "");
  return /'import' and 'export'/.test(cause)
    ? inPlugin("A plugin is a plain script, so it cannot import or export.", HOW_TO_REGISTER)
    : inPlugin(`This plugin is not valid JavaScript: ${cause}.`);
}

export function malformedRegister(inComment: boolean): Message {
  return inComment
    ? inPlugin("@register needs a type in braces, as in @register {string -> int}.")
    : inPlugin("##register needs a name and a type, as in ##register size : string -> int.");
}

export function nothingToRegister(): Message {
  return inPlugin("No function or variable of the file's top level follows this register.", HOW_TO_REGISTER);
}

export function notAnExpression(code: string): Message {
  return inPlugin(`${code} is not a JavaScript expression, so it cannot be registered.`);
}

export function unreadableType(text: string): Message {
  return inPlugin(
    text === "" ? "The type is missing here." : `${text} cannot be read as a type.`,
    "Write the parameters' types, an arrow and the result's type, as in string, int -> bool, or -> void.",
  );
}

export function wrongArity(name: string, own: number, registered: number): Message {
  return inPlugin(`The function ${name} has ${counted(own, "parameter")}, but its type gives it ${registered}.`);
}

export function malformedExternalType(): Message {
  return inPlugin("An external type needs a name, as in @externType Chart.t or @externType stack('item).");
}

export function unknownSide(): Message {
  return inPlugin("@side is followed by {client}, {server} or {both}.");
}

export function noModuleToEnd(): Message {
  return inPlugin("No module of this plugin is open here.");
}

export function unknownPluginDirective(tag: string): Message {
  return inPlugin(
    `A plugin has no directive ##${tag}.`,
    "It has ##register, ##args, ##extern-type, ##opa-type, ##module and ##endmodule.",
  );
}

export function noRequire(): Message {
  return {
    ...inPlugin(
      "A server plugin has no require, so this fails if it is run.",
      "It has JavaScript's own objects, console and timers, but no files, network or packages.",
    ),
    severity: "warning",
  };
}

export function registeredTwice(file: SourceFile, earlier: Name): Message {
  return {
    ...inPlugin(`${earlier.text} is registered twice.`),
    related: [{ file, span: earlier, message: "It is first registered here." }],
  };
}

export function sidesDisagree(file: SourceFile, other: Span, name: string): Message {
  return {
    ...inPlugin(`${name} has one type in the browser and another on the server.`),
    related: [{ file, span: other, message: "This is its type in the browser." }],
  };
}

export function notRegistered(
  key: string,
  span: Span,
  path: string,
  meant: string | undefined,
  offered: string[],
): Message {
  const listed = offered.slice(0, MAX_LISTED).join(", ") + (offered.length > MAX_LISTED ? " and more" : "");
  const hints = offered.length > 0 ? [`It registers ${listed}.`, HOW_TO_REGISTER] : [HOW_TO_REGISTER];
  return { code: "bypass", message: `${path} does not register ${key}.`, hints, ...didYouMean(span, meant) };
}

export function noSuchPlugin(key: string, span: Span, meant: string | undefined): Message {
  const hint = /^bsl/i.test(key)
    ? "The library's own primitives are not available to programs. Use the library's function instead."
    : "%%Tricks.shout%% is the function shout that a file tricks.js registers.";
  return {
    code: "bypass",
    message: `No plugin of this project registers ${key}.`,
    hints: [hint],
    ...didYouMean(span, meant),
  };
}

export function serverPluginsOff(key: string): Message {
  return {
    code: "bypass",
    message: `${key} is in a server plugin, and this playground has those turned off.`,
    hints: ["Its operator can allow them with SERVER_PLUGINS=on. Browser plugins work either way."],
  };
}

export function absentPlugin(name: string): Message {
  return {
    code: "unavailable-package",
    severity: "warning",
    message: `The project has no plugin ${name}, so this import brings nothing.`,
    hints: [`A plugin is a file ${name}.js or ${name}.nodejs that registers functions.`],
  };
}
