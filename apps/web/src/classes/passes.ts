// The secrets that this browser holds for classes. docs/classes-api.md gives the format.
import { useEffect, useState } from "react";
import { localRecords, readRecord, writeRecord } from "../ui/local-records.ts";

const VERSION = 1;
const FRAGMENT = "#key=";

export type Role = "teacher" | "learner";

export interface Pass {
  id: string;
  name: string;
  secret: string;
  nickname?: string;
}

const keyOf = (role: Role, id: string): string => `class-pass:${role}:${id}`;

export const pathOf = (role: Role, id: string): string => `/${role === "teacher" ? "teach" : "class"}/${id}`;

/** The secret is in the fragment, which a browser sends to no server and no log. */
export const secretPathOf = (role: Role, id: string, secret: string): string => pathOf(role, id) + FRAGMENT + secret;

export const readPass = (role: Role, id: string): Pass | null => readRecord<Pass>(keyOf(role, id), VERSION);
export const listPasses = (role: Role): Pass[] => localRecords<Pass>(keyOf(role, ""), VERSION);
export const forgetPass = (role: Role, id: string): void => void writeRecord(keyOf(role, id), VERSION, null);

/** Where to go with a new pass. Once it is stored, the secret stays out of the address and so out of the history. */
export function addressWith(role: Role, pass: Pass): string {
  const { id, secret } = pass;
  return writeRecord(keyOf(role, id), VERSION, pass) ? pathOf(role, id) : secretPathOf(role, id, secret);
}

/** The secret in the address, or else the one that this browser has kept. Empty when there is neither. */
export function useSecret(role: Role, id: string): string {
  const inAddress = (): string | undefined =>
    location.hash.startsWith(FRAGMENT) ? /^\w+(\.\w+)?/.exec(location.hash.slice(FRAGMENT.length))?.[0] : undefined;
  return useState(() => inAddress() ?? readPass(role, id)?.secret ?? "")[0];
}

/**
 * Keeps a secret that has proved to work, and takes it out of the address bar, which a projector or a neighbour sees.
 * Where the browser stores nothing, it stays there.
 */
export function useKeptPass(role: Role, { id, name, secret, nickname }: Pass): void {
  useEffect(() => {
    if (writeRecord(keyOf(role, id), VERSION, { id, name, secret, nickname }) && location.hash) {
      history.replaceState(null, "", location.pathname);
    }
  }, [role, id, name, secret, nickname]);
}
