/** Joins each letter with its accents, so that a file has one name however a system spelt it. */
export function composeAccents(text: string): string {
  return text.normalize("NFC");
}
