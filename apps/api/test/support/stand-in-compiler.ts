// A compiler thread for testing the service alone. A project brings its compiled form along: `server.js`,
// `client.js` and `paths.json`. A `misbehave` file makes the thread loop, crash or fill its heap.
import { programOf } from "../../../../sandbox/test/support/scripts.ts";
import { serveTasks } from "../../src/compiler/thread-protocol.ts";

serveTasks((task) => {
  const files = ("project" in task ? task.project.files : {}) as Record<string, string | undefined>;
  if (files.misbehave === "crash") throw new Error("a secret of the compiler");
  while (files.misbehave === "loop");
  for (const hoard = []; files.misbehave === "hoard";) hoard.push(new Array(10_000).fill(hoard));

  const program = programOf(files["server.js"] ?? "");
  if (files["client.js"]) program.client = programOf(files["client.js"]).server;
  program.paths = JSON.parse(files["paths.json"] ?? "[]");
  const checked = { ok: true, diagnostics: [], bindings: [] };
  return task.kind === "check" ? JSON.stringify(checked) : { ...checked, program };
});
