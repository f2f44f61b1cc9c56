// The requests that let a run outlast a reload of its page.
import type { Project } from "../../../../compiler/src/api.ts";
import { request } from "./client.ts";

/** Says that this page is going. The run ends soon, unless a page takes it up again. */
export function leaveRun(id: string): void {
  fetch(`/api/runs/${id}/leave`, { method: "POST", keepalive: true }).catch(() => undefined);
}

export function getRunProject(id: string): Promise<Project> {
  return request("GET", `/api/runs/${id}/project`);
}
