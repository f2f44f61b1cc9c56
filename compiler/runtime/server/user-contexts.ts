import { visit } from "./context.ts";

export class UserContext {
  readonly states = new Map<string | undefined, unknown>();
  initial: unknown;

  constructor(initial: unknown) {
    this.initial = initial;
  }
}

export function userContextCreate(initial: unknown): UserContext {
  return new UserContext(initial);
}

export function userContextGet({ states, initial }: UserContext): unknown {
  return states.get(visit()?.visitor) ?? initial;
}

export function userContextSet({ states }: UserContext, state: unknown): void {
  states.set(visit()?.visitor, state);
}

export function userContextRemove({ states }: UserContext): void {
  states.delete(visit()?.visitor);
}

export function userContextSetDefault(context: UserContext, initial: unknown): void {
  context.initial = initial;
}
