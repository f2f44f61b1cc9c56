// The short code of a class. The web app uses this too.

/** Without 0, 1, I, L and O, which are mistaken for each other. */
const SIGNS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
/** 44 bits. */
const CODE_LENGTH = 9;

export function newCode(): string {
  const numbers = crypto.getRandomValues(new Uint32Array(CODE_LENGTH));
  return Array.from(numbers, (number) => SIGNS[number % SIGNS.length]).join("");
}

/** Case, spaces and dashes do not matter. */
export const readCode = (typed: string): string => typed.replace(/[\s\p{Pd}]/gu, "").toUpperCase();

export const formatCode = (code: string): string => code.replace(/(.{3})(?=.)/g, "$1-");
