// `@i18n("Hello")` calls the project's translation of that string, where it has one.
import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex, concatBytes } from "@noble/hashes/utils.js";
import type { Directive, StringExpression } from "../model/ast.ts";
import type { Resolver } from "./resolver.ts";

function utf8(text: string): Uint8Array {
  const escaped = encodeURIComponent(text.toWellFormed()).match(/%..|./g) ?? [];
  return Uint8Array.from(escaped, (piece) => (piece.length > 1 ? parseInt(piece.slice(1), 16) : piece.charCodeAt(0)));
}

/** As the original named it in the files that it wrote: a digest of the text around the inserts. */
function translationName({ parts }: StringExpression): string {
  const texts = parts.filter((part) => typeof part === "string");
  return `__i18n_${bytesToHex(texts.reduce((digest: Uint8Array, text) => md5(concatBytes(digest, utf8(text))), new Uint8Array()))}`;
}

export function resolveTranslation(resolver: Resolver, directive: Directive): void {
  const [message] = directive.args;
  if (message?.kind !== "string") return resolver.hook(directive, "language");
  const { resolution, global } = resolver;
  const found = resolution.topLevel.get(translationName(message)) ?? [];
  const own = found.find(({ declaration }) => declaration!.packageName === `${global.file.package.name}.translation`);
  const symbol = own ?? found.at(0);
  if (!symbol) return;
  resolution.symbols.set(directive, symbol);
  resolver.used.add(symbol);
  resolver.dependOn(symbol);
}
