// The descriptors that go to a page with a polymorphic handler. Only plain types can: the page has no code for others.
import { anyType, caseType, expandOnce, namedType, sumType, type Descriptor } from "./descriptors.ts";

type Container = "list" | "option";
type PageType = "int" | "float" | "string" | "unknown" | [Container, PageType] | { cases: Record<string, PageType>[] };

const MAX_PARTS = 100;

/** Null for a type that is too large, or that has a name with a meaning of its own. */
export function describeForPage(root: Descriptor): string | null {
  let budget = MAX_PARTS;
  const refuse = (): PageType => ((budget = -1), "unknown");
  function visit(type: Descriptor): PageType {
    if (--budget < 0 || type.kind === "function") return refuse();
    if (type.kind === "sum") {
      const fieldsOf = (fields: Record<string, Descriptor>): Record<string, PageType> =>
        Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, visit(field)]));
      return { cases: type.cases.map(({ fields }) => fieldsOf(fields)) };
    }
    if (type.kind !== "named") return type.kind;
    const { name, fromLibrary, stringifier, xmlizer } = type.definition;
    if (fromLibrary && (name === "list" || name === "option")) return [name, visit(type.args[0])];
    if (fromLibrary && name === "xhtml") return "unknown";
    const body =
      stringifier || xmlizer || (fromLibrary && !/^(bool|void|tuple_\d+)$/.test(name)) ? null : expandOnce(type);
    return body ? visit(body) : refuse();
  }
  const described = visit(root);
  return budget < 0 ? null : JSON.stringify(described);
}

function containerType(name: Container, item: Descriptor): Descriptor {
  const nothing = sumType([caseType({})]);
  const body = (): Descriptor =>
    sumType(
      name === "list"
        ? [caseType({ nil: nothing }), caseType({ hd: item, tl: self })]
        : [caseType({ none: nothing }), caseType({ some: item })],
    );
  const self: Descriptor = namedType({ name, fromLibrary: true, body }, item);
  return self;
}

export function descriptorFromServer(text: string): Descriptor {
  function visit(type: PageType): Descriptor {
    if (typeof type === "string") return type === "unknown" ? anyType : { kind: type };
    if (Array.isArray(type)) return containerType(type[0], visit(type[1]));
    return sumType(
      type.cases.map((fields) =>
        caseType(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, visit(field)]))),
      ),
    );
  }
  return visit(JSON.parse(text) as PageType);
}
