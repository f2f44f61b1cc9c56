// The names that Opa gave a plugin for taking its values apart and making them.
import { arrayOf, fail, type List } from "./values.ts";

type Fields = Record<string, unknown>;
export type Continuation = (value: unknown) => void;

/** Everything here is the plugin's own copy, so changing it changes nothing of the program's. */
export function pluginHelpers(): Fields {
  const same = (value: unknown): unknown => value;
  const read = (record: Fields, field: string): unknown => record[field];
  return {
    js_void: {},
    js_none: { none: {} },
    js_true: true,
    js_false: false,
    js_some: (some: unknown) => ({ some }),
    js_success: (success: unknown) => ({ success }),
    js_failure: (failure: unknown) => ({ failure }),
    list2js: (list: List<unknown>) => (Array.isArray(list) ? list : arrayOf(list)),
    js2list: (items: ArrayLike<unknown>) => Array.from(items).reduceRight((tl, hd) => ({ hd, tl }), { nil: {} }),
    option2js: ({ some }: Fields) => some ?? null,
    option2jsu: ({ some }: Fields) => some,
    js2option: (some: unknown) => (some === null || some === undefined ? { none: {} } : { some }),
    empty_constructor: () => ({}),
    add_field: (record: Fields, field: string, value: unknown) => Object.assign(record, { [field]: value }),
    make_record: same,
    make_simple_record: (field: string) => ({ [field]: {} }),
    make_onefield_record: (field: string, value: unknown) => ({ [field]: value }),
    field_of_name: same,
    static_field_of_name: same,
    name_of_field: same,
    normalize_obj: same,
    record2obj: same,
    dot: (record: Fields, field: string) => record[field] ?? null,
    udot: read,
    unsafe_dot: read,
    cont: same,
    return_: (continuation: Continuation, value: unknown) => continuation(value),
    error: (message: unknown) => fail(String(message)),
  };
}
