// Any text as the name of a document's field. MongoDB reads `.` and `$` as syntax and cannot hold NUL or half a
// surrogate pair; a leading `_` could be `_id`; and the names that every object inherits are refused by the engines.
const UNSAFE = /^_|[%.$\0]|\p{Surrogate}/gu;

export function escapeName(text: string): string {
  if (text === "") return "%";
  const escaped = text.replace(UNSAFE, escapeCharacter);
  return escaped in Object.prototype ? escapeCharacter(escaped[0]) + escaped.slice(1) : escaped;
}

export function unescapeName(name: string): string {
  if (name === "%") return "";
  return name.replace(/%(?:u(\w{4})|(\w{2}))/g, (_match, wide?: string, narrow?: string) =>
    String.fromCharCode(parseInt(wide ?? narrow!, 16)),
  );
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase();
  return code.length > 2 ? `%u${code}` : `%${code.padStart(2, "0")}`;
}
