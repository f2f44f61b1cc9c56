import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { installation } from "../../../apps/api/src/installation.ts";
import type { Library } from "../../../compiler/src/index.ts";

export const loadLibrary = (): Library => deserialize(readFileSync(installation.library)) as Library;
