// An ESLint rule: the parts of a folder are listed in order, and each imports only from those before it.
import { dirname, join, relative, resolve, sep } from "node:path";

const root = join(import.meta.dirname, "../..");

export const layers = {
  meta: {
    type: "problem",
    schema: [{ type: "string" }, { type: "array", items: { type: "string" } }],
    messages: {
      backwards: "{{from}} comes before {{to}}, so it cannot import it. Move what both need to an earlier part.",
      unlisted: "Give {{from}} its place in the order, in eslint.config.js.",
    },
  },
  create(context) {
    const [folder, order] = context.options;
    /** A folder such as `types/`, or a file that is in none. */
    const partOf = (path) => {
      const [first, ...rest] = relative(join(root, folder), path).split(sep);
      return rest.length > 0 ? `${first}/` : first;
    };
    // Files that are not listed are the entry points, and come last.
    const rankOf = (part) => (order.includes(part) ? order.indexOf(part) : order.length);
    const from = partOf(context.filename);

    function checkImport({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const to = partOf(resolve(dirname(context.filename), source.value));
      if (to !== "../" && rankOf(to) > rankOf(from))
        context.report({ node: source, messageId: "backwards", data: { from, to } });
    }

    return {
      Program(node) {
        if (from.endsWith("/") && !order.includes(from))
          context.report({ node, messageId: "unlisted", data: { from } });
      },
      "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType": checkImport,
    };
  },
};
