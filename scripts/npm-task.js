// What `npm start`, `npm test` and the other scripts run first. In a fresh clone there is only Node 20 and npm,
// so this is plain JavaScript with no dependencies. It installs what is missing, then runs scripts/TASK.ts.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { buildToolsAdvice } from "../bin/build-tools.js";
import { findPinnedNode, runOn } from "../bin/pinned-node.js";

const root = new URL("../", import.meta.url);
const [task] = process.argv.splice(2, 1);

function packagesOf(lockFile) {
  const url = new URL(lockFile, root);
  return existsSync(url) ? JSON.parse(readFileSync(url, "utf8")).packages : {};
}

/** npm keeps a lock file of what it has installed. */
function isInstalled() {
  const installed = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" || optional || devOptional || installed[path]?.version === version,
  );
}

function npm(command) {
  console.error(`> npm ${command}`);
  const options = { cwd: root, stdio: ["inherit", 2, 2], shell: true };
  if (spawnSync(`npm ${command} --no-audit --no-fund`, options).status === 0) return;
  const advice = buildToolsAdvice();
  if (advice) console.error(`\n${advice} Install what is missing, then try again.`);
  process.exit(1);
}

// npm runs `prepare` at the end of an install. One without the development tools has nothing to build with.
if (task === "prepare" && !existsSync(new URL("node_modules/vite", root))) process.exit();
if (task !== "prepare" && !isInstalled()) {
  npm(`${existsSync(new URL("node_modules", root)) ? "install" : "ci"} --include=dev`);
}
if (!findPinnedNode()) npm("rebuild node");

const node = findPinnedNode();
if (!node) {
  console.error("Node 24 is missing: let npm run the install script of the package node, or use Node 24.");
  process.exit(1);
}
await runOn(node, new URL(`scripts/${task === "prepare" ? "build" : task}.ts`, root));
