import { Router } from "express";
import { z } from "zod";
import type { Invitation, InvitedApp } from "../contract.ts";
import { previewUrl, publicOrigin } from "../http/addresses.ts";
import { parseRequest } from "../http/project-schema.ts";
import type { Services } from "../services.ts";

const joinSchema = z.object({ visitor: z.string().max(100).optional() });

/** An invitation makes visitors. Nothing that it gives reveals the run's id, its code or another visitor. */
export function invitationRoutes({ settings, runs }: Services): Router {
  const router = Router();

  router.post("/api/runs/:id/invitation", (request, response) => {
    const id = runs.invite(runs.get(request.params.id));
    response.json({ id, url: `${publicOrigin(settings, request)}/invite/${id}` } satisfies Invitation);
  });

  router.get("/api/invitations/:id", (request, response) => {
    const { version, sandboxed } = runs.getInvited(request.params.id);
    response.json({ version, status: sandboxed.status } satisfies InvitedApp);
  });

  router.post("/api/invitations/:id/visitors", (request, response) => {
    const run = runs.getInvited(request.params.id);
    const { visitor: known } = parseRequest(joinSchema, request.body ?? {});
    const returns = known !== undefined && run.audience.tokens.includes(known);
    const visitor = returns ? known : runs.addGuest(run);
    response.status(returns ? 200 : 201).json({ visitor, previewUrl: previewUrl(settings, request, visitor) });
  });

  return router;
}
