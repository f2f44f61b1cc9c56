#!/usr/bin/env node
import { existsSync } from "node:fs";
import { findPinnedNode, runOn } from "./pinned-node.js";

const node = findPinnedNode();
const cli = new URL("../dist/server/cli.js", import.meta.url);

if (node && existsSync(cli)) {
  await runOn(node, cli);
} else {
  const fault = node
    ? "it is not built. In its checkout, run npm run build."
    : "it needs Node 24, which the install script of the package node fetches. Allow that script, or use Node 24.";
  console.error(`opa-playground: ${fault}`);
  process.exitCode = 2;
}
