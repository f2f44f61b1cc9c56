// Reads one JavaScript file as a plugin.
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/plugins.ts";
import type { Name } from "../model/ast.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Plugin, PluginSide, Registration } from "../model/plugins.ts";
import type { SourceFile } from "../source/source-file.ts";
import { preprocess } from "../syntax/preprocess.ts";
import { lineDirectives, mayHaveDirectives, pluginName, trimmed, type Directive } from "./directives.ts";
import { isExpression, nameAtArgs, readScript, type Declared, type Script } from "./script.ts";
import { readExternalType, readSignature, type Report } from "./signature.ts";

export interface Reading {
  plugin: Plugin;
  /** They count only if the program uses the plugin. */
  diagnostics: Diagnostic[];
}

/** The parts of a `register`, whichever way it is spelt. */
interface Offer {
  type: Name;
  name?: Name;
  implementation?: string;
  /** The declaration that it stands before. */
  next?: Declared;
}

const SIDES = new Map<string, PluginSide[]>([
  ["client", ["client"]],
  ["server", ["server"]],
  ["both", ["client", "server"]],
]);

function declarationAfter({ declared, statements }: Script, offset: number): Declared | undefined {
  const next = statements.find((start) => start >= offset);
  return declared.find(({ start }) => start === next);
}

/** `@register {type} name code`, where the name and the code may be left out. */
function offerInComment({ rest, commentEnd }: Directive, script: Script): Offer | null {
  const found = /^(?:\{((?:[^{}]|\{[^{}]*\})*)\}|\((.*)\))\s*(?:([A-Za-z_]\w*)(?:\s+(\S.*))?)?$/ds.exec(rest.text);
  if (!found) return null;
  return {
    type: trimmed(found[1] ?? found[2], rest.start + 1),
    name: found[3] ? trimmed(found[3], rest.start + found.indices![3]![0]) : undefined,
    implementation: found[4],
    next: declarationAfter(script, commentEnd!),
  };
}

/** `##register name \ code : type`, where the code may be left out, or be in backquotes. */
function offerInLine({ rest, end }: Directive, script: Script): Offer | null {
  const found = /^([A-Za-z_]\w*)\s*(?:\\\s*(?:`([^`]*)`|([\w$.]+))\s*)?:(.*)$/s.exec(rest.text);
  if (!found) return null;
  return {
    type: trimmed(found[4], rest.end - found[4].length),
    name: trimmed(found[1], rest.start),
    implementation: found[2] ?? found[3],
    next: declarationAfter(script, end),
  };
}

function readRegistration(
  source: SourceFile,
  directive: Directive,
  script: Script,
  path: string[],
  report: Report,
): Registration | null {
  const inComment = directive.commentEnd !== undefined;
  const offer = (inComment ? offerInComment : offerInLine)(directive, script);
  if (!offer) return (report(directive, messages.malformedRegister(inComment)), null);
  const name = offer.name ?? offer.next?.name;
  const implementation = offer.implementation ?? offer.next?.name.text;
  if (!name || !implementation) return (report(directive, messages.nothingToRegister()), null);
  if (!isExpression(implementation)) report(directive, messages.notAnExpression(implementation));

  const waits = directive.flags.some((flag) => flag === "cpsBypass" || flag === "cps-bypass");
  const signature = readSignature(source, offer.type, waits, report);
  const arity = offer.implementation === undefined ? offer.next!.arity : null;
  if (arity !== null && signature.type.kind !== "invalid") {
    const given = signature.type.kind === "function" ? signature.type.parameters.length + Number(waits) : null;
    // The original compared the two only in these cases.
    const mustAgree = offer.name === undefined || implementation === nameAtArgs(offer.next!.start);
    if (mustAgree && given !== null && given !== arity)
      report(offer.type, messages.wrongArity(name.text, arity, given));
  }
  return { ...signature, name: { ...name, text: [...path, name.text].join(".") }, implementation, doc: directive.doc };
}

export function readPlugin(source: SourceFile, env: Record<string, string>): Reading {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (span, message) => void diagnostics.push(createDiagnostic(source, span, message));
  const hasDirectives = mayHaveDirectives(source.text);
  const { text, problems } = hasDirectives ? preprocess(source.text, env) : { text: source.text, problems: [] };
  for (const { span, message } of problems) report(span, message);
  const lines = /^[ \t]*##[ \t]*(register|extern-type)\b/m.test(text) ? lineDirectives(text) : [];
  const script = readScript(source, text, lines, report);
  const plugin: Plugin = {
    source,
    sides: [/\.nodejs$/i.test(source.path) ? "server" : "client"],
    code: script?.code ?? "",
    globals: [...new Set(script?.declared.map(({ name }) => name.text))].filter(
      (name) => !name.startsWith("$registered"),
    ),
    registrations: [],
    externalTypes: [],
  };
  if (!script || !hasDirectives) return { plugin, diagnostics };

  const path = [pluginName(source.path).replaceAll(".", "_dot_").replaceAll("-", "_dash_")];
  for (const directive of [...lines, ...script.directives].sort((a, b) => a.start - b.start)) {
    const { tag, rest } = directive;
    if (tag === "register") {
      const registration = readRegistration(source, directive, script, path, report);
      if (registration) plugin.registrations.push(registration);
    } else if (tag === "externType") {
      const declaration = readExternalType(rest, directive.doc);
      if (declaration) plugin.externalTypes.push(declaration);
      else report(directive, messages.malformedExternalType());
    } else if (tag === "side") {
      const sides = SIDES.get(rest.text.replace(/[{}\s]/g, ""));
      if (sides) plugin.sides = sides;
      else report(directive, messages.unknownSide());
    } else if (tag === "module") {
      // JSDoc has a tag of this name too, with a path after it.
      const name = /^([A-Za-z_]\w*)\s*(\\.*)?$/.exec(rest.text)?.[1];
      if (name) path.push(name);
    } else if (tag === "endModule") {
      if (path.length > 1) path.pop();
      else report(directive, messages.noModuleToEnd());
    } else if (!["args", "opaType", "property"].includes(tag)) report(directive, messages.unknownPluginDirective(tag));
  }
  if (plugin.sides.includes("server") && !plugin.globals.includes("require"))
    for (const span of script.requires) report(span, messages.noRequire());
  return { plugin, diagnostics };
}
