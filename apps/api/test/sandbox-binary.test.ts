import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { buildToolsAdvice } from "../../../bin/build-tools.js";
import { requireSandboxBinary } from "../src/cli/sandbox-binary.ts";

const missing = () => Promise.reject(new Error("No native build was found\n    loaded from: here"));

test.each([
  ["darwin", "x64", /no binary for darwin-x64.*xcode-select --install.*\n.*npm rebuild isolated-vm/],
  ["win32", "arm64", /no binary for win32-arm64.*Visual Studio.*\n.*npm rebuild isolated-vm/],
  ["linux", "x64", /No native build was found\n.*npm rebuild isolated-vm/],
])("without a binary on %s-%s, the start says what is needed", async (platform, arch, message) => {
  await expect(requireSandboxBinary(missing, buildToolsAdvice(platform, arch))).rejects.toThrow(message);
});

test("no system for which isolated-vm ships a binary is told to get build tools", () => {
  const systems = readdirSync(new URL("../../../node_modules/isolated-vm/prebuilds", import.meta.url));
  expect(systems.map((system) => buildToolsAdvice(...system.split("-")))).toEqual(Array(4).fill(undefined));
});
