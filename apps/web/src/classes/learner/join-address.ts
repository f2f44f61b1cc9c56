import { readCode } from "../../../../api/src/classes/join-code.ts";

const MAX_CODE_LENGTH = 20;

/** Only letters and digits go into an address. */
export const cleanedCode = (code: string): string =>
  readCode(code.replaceAll("%20", ""))
    .replace(/[^A-Z0-9]/g, "X")
    .slice(0, MAX_CODE_LENGTH);

/** Where the code field leads, always on this playground. People paste the class's link there too, or their own. */
export function joinAddress(typed: string): string {
  const secretPath = /\/(class|teach)\/\w+#key=[\w.]+/.exec(typed)?.[0];
  return secretPath ?? `/join/${cleanedCode(/\/join\/([\w-]+)/i.exec(typed)?.[1] ?? typed)}`;
}
