// The project's type declarations, and what a type's name stands for in a file.
import { markOnType } from "../diagnostics/messages/slicing.ts";
import { SERVER_MARKS } from "../model/symbols.ts";
import * as messages from "../diagnostics/messages/type-names.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { Name, TypeDeclaration } from "../model/ast.ts";
import type { ProjectFile } from "../model/project.ts";
import { isImported } from "../model/resolution.ts";
import { find, INVALID, TOP_LEVEL, variable, type Type, type TypeDefinition } from "../model/type.ts";
import { isNameableIn, type TypeOccurrence } from "../model/typing.ts";
import { modifierKeywords } from "../syntax/directives.ts";
import type { Checker } from "./checker.ts";
import { generalize } from "./generalize.ts";

export class TypeNames {
  readonly declared: TypeDefinition[] = [];
  readonly occurrences: TypeOccurrence[] = [];
  private readonly checker: Checker;
  private readonly byName = new Map<string, TypeDefinition[]>();
  private readonly unread = new Map<TypeDefinition, { file: ProjectFile; declaration: TypeDeclaration }>();
  private readonly beingRead = new Set<TypeDefinition>();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  /** A plugin's external type is the Opa type of that name, where there is one. */
  declareAll(files: ProjectFile[], plugins: ProjectFile[]): void {
    for (const file of [...files, ...plugins]) {
      for (const declaration of file.declarations) {
        if (declaration.kind !== "type") continue;
        const { text } = declaration.name;
        if (plugins.includes(file) && (this.byName.has(text) || this.fromLibrary(text))) continue;
        this.checker.within(file, () => this.register(declaration));
      }
    }
    for (const definition of this.declared) this.complete(definition);
  }

  fromLibrary(name: string): TypeDefinition | undefined {
    const { library } = this.checker.input.resolution;
    return library ? library.types.get(name) : this.byName.get(name)?.[0];
  }

  /** A type needs no import, since a value that is imported can have a type from anywhere. */
  lookUp(name: Name): TypeDefinition | undefined {
    const { file } = this.checker;
    const namesakes = this.byName.get(name.text) ?? [];
    const library = this.fromLibrary(name.text);
    const definition =
      namesakes.find(({ packageName }) => packageName === file.package.name) ??
      namesakes.find(
        ({ packageName, visibility }) =>
          isImported(this.checker.input.resolution, file, packageName) && visibility !== "private",
      ) ??
      (library && this.isNameable(library) ? library : namesakes.at(0));

    if (definition) {
      this.occurrences.push({ file: file.source, span: name, definition });
      if (!this.isNameable(definition)) this.checker.report(name, messages.privateType(definition));
    } else if (!file.package.hasRefusedImport && name.text !== "") {
      const names = ["int", "float", "string", ...this.nameable().map((candidate) => candidate.name)];
      // A misspelt `client` before a function reads as the type of its result.
      const closest =
        closestName(name.text, names) ?? closestName(name.text, [...modifierKeywords, "recursive", "type"]);
      this.checker.report(name, messages.unknownType(name, closest));
    }
    return definition;
  }

  /** The types that the current file can name. */
  private nameable(): TypeDefinition[] {
    const library = this.checker.input.resolution.library?.types.values() ?? [];
    return [...this.declared, ...library].filter((definition) => this.isNameable(definition));
  }

  /** Reads a definition's body now, for a sum that includes it. False when it is defined by itself. */
  complete(definition: TypeDefinition): boolean {
    const unread = this.unread.get(definition);
    if (!unread) return !this.beingRead.has(definition);
    this.unread.delete(definition);
    this.beingRead.add(definition);
    this.checker.within(unread.file, () => this.read(definition, unread.declaration));
    this.beingRead.delete(definition);
    return true;
  }

  private isNameable(definition: TypeDefinition): boolean {
    return isNameableIn(this.checker.file, definition);
  }

  private register(declaration: TypeDeclaration): void {
    const { file } = this.checker;
    const { name, modifiers, parameters, doc } = declaration;
    const mark = modifiers.find((modifier) => [...SERVER_MARKS, "client"].includes(modifier.name));
    if (mark) this.checker.report(mark, markOnType(mark.name));
    const has = (modifier: string): boolean => modifiers.some((other) => other.name === modifier);
    const definition: TypeDefinition = {
      name: name.text,
      parameters: parameters.map(() => variable(TOP_LEVEL + 1)),
      body: null,
      visibility: has("private") || has("package") ? "private" : has("abstract") ? "abstract" : "public",
      packageName: file.package.name,
      fromLibrary: file.fromLibrary,
      file: file.source,
      span: { start: name.start, end: name.end },
      doc,
    };
    const namesakes = this.byName.get(name.text) ?? [];
    const earlier = namesakes.find(({ packageName }) => file.fromLibrary || packageName === file.package.name);
    if (earlier) return this.checker.report(name, messages.typeDefinedTwice(earlier));
    this.byName.set(name.text, [...namesakes, definition]);
    this.declared.push(definition);
    this.unread.set(definition, { file, declaration });
  }

  private read(definition: TypeDefinition, { name, parameters, body }: TypeDeclaration): void {
    const { checker } = this;
    const { level, variableScope } = checker;
    const names = new Map<string, Type>(
      parameters.map((parameter, index) => [parameter.text, definition.parameters[index]]),
    );
    checker.level = TOP_LEVEL + 1;
    checker.variableScope = { names, parent: null, level: checker.level, definedType: definition.name };
    let type = body && checker.annotation(body);
    Object.assign(checker, { level, variableScope });

    const named = type && find(type);
    if (named?.kind === "named" && !this.complete(named.definition)) {
      checker.report(name, messages.circularType(name.text));
      type = INVALID;
    }
    for (const part of [...definition.parameters, type ?? INVALID]) generalize(part, TOP_LEVEL);
    definition.body = type;
  }
}
