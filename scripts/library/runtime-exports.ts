// Finds the functions and constants that the runtime offers to emitted code.
import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as TypeScript from "typescript";
import type { Arity } from "../../compiler/src/model/library.ts";

// An import would first scan all of this large CommonJS module for its exports.
const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");

interface Declared {
  name: string;
  waits: boolean;
  arity: Arity | null;
}

export interface RuntimeExport extends Declared {
  /** Relative to the runtime's folder, with forward slashes. */
  file: string;
}

type Callable = TypeScript.FunctionDeclaration | TypeScript.FunctionExpression | TypeScript.ArrowFunction;

function describe(name: string, callable: Callable | undefined): Declared {
  if (!callable) return { name, waits: false, arity: null };
  const { asteriskToken, type } = callable;
  const parameters = callable.parameters.filter((parameter) => parameter.name.getText() !== "this");
  const returnsWaiting = type !== undefined && ts.isTypeReferenceNode(type) && type.typeName.getText() === "Waiting";
  const least = 1 + parameters.findLastIndex((one) => !one.questionToken && !one.initializer && !one.dotDotDotToken);
  const most = parameters.at(-1)?.dotDotDotToken ? Infinity : parameters.length;
  return { name, waits: asteriskToken !== undefined || returnsWaiting, arity: { least, most } };
}

function exportedBy(statement: TypeScript.Statement): Declared[] {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  // An overload has no body. The implementation follows it.
  if (ts.isFunctionDeclaration(statement)) return statement.body ? [describe(statement.name!.text, statement)] : [];
  if (ts.isClassDeclaration(statement)) return [describe(statement.name!.text, undefined)];
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name, initializer: value }) => {
    const callable = value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
    return ts.isIdentifier(name) ? describe(name.text, callable) : [];
  });
}

/** The declarations that a module marks with `export`. What it passes on from another is found in that one. */
export function exportsOf(source: string): Declared[] {
  return ts.createSourceFile("module.ts", source, ts.ScriptTarget.Latest, true).statements.flatMap(exportedBy);
}

export function findExports(runtimeFolder: string, folder: string): RuntimeExport[] {
  const files = globSync(`${folder}/**/*.ts`, { cwd: runtimeFolder }).map((path) => path.replaceAll("\\", "/"));
  return files
    .sort()
    .flatMap((file) => exportsOf(readFileSync(join(runtimeFolder, file), "utf8")).map((one) => ({ ...one, file })));
}
