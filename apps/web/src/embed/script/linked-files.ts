// The files that a block uses and that no block of the page holds: they come from the page's own site.
import type { FileContent, Project } from "../../../../../compiler/src/api.ts";

/** `../shared/model.opa` is `shared/model.opa` in the project. */
function pathOf(address: string): string {
  return address.replace(/^(\.{0,2}\/)+/, "");
}

async function fetchFile(address: string): Promise<FileContent> {
  const reply = await fetch(address).catch(() => null);
  // Some sites answer every unknown address with their front page.
  const isPage = reply?.headers.get("content-type")?.includes("text/html") && !/\.html?$/.test(address);
  if (!reply?.ok || isPage) {
    throw new Error(`This example uses ${address}, which is neither a block of the page nor a file of its site.`);
  }
  const bytes = new Uint8Array(await reply.arrayBuffer());
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return { base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
  }
}

/** Rejects with a message for the reader. */
export async function fetchLinked(addresses: string[]): Promise<Project["files"]> {
  return Object.fromEntries(await Promise.all(addresses.map(async (each) => [pathOf(each), await fetchFile(each)])));
}
