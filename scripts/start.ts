// `npm start`: builds what is stale, then runs the command line, whose default is to serve.
import { buildStale } from "./build/steps.ts";

if (!(await buildStale())) process.exit(1);
await import(new URL("../dist/server/cli.js", import.meta.url).href);
