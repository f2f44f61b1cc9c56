const CHARACTER_KINDS = { digit: /\p{N}/u, capital: /\p{Lu}/u, symbol: /[^\p{L}\p{N}]/u };

export function formLacks(password: string, kind: keyof typeof CHARACTER_KINDS): boolean {
  return !CHARACTER_KINDS[kind].test(password);
}
