/** Elements that have no content, and need no closing tag. The editor goes by this list too. */
export const voidElements: ReadonlySet<string> = new Set(
  "area base br col command embed hr img input keygen link meta param source track wbr".split(" "),
);
