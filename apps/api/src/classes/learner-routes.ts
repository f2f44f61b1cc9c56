import { Router, type Request } from "express";
import { clientAddress } from "../http/addresses.ts";
import { ApiError } from "../http/api-error.ts";
import { parseRequest } from "../http/project-schema.ts";
import type { Services } from "../services.ts";
import { bearerOf } from "../storage/secrets.ts";
import type { StoredClass } from "./class-data.ts";
import type { Invitation, LearnerView, Membership } from "./contract.ts";
import { GuessLimit } from "./guess-limit.ts";
import { tokenOf, type Roster } from "./roster.ts";
import { joiningSchema, parseWorkChange } from "./schemas.ts";

const CODE = "/api/class-codes/:code";
const ME = "/api/classes/:id/me";

/** No route here takes a learner's id: whose work it is follows from the token alone. */
export function learnerRoutes({ school, settings }: Services): Router {
  const { classes, exercises, roster, workbook } = school;
  const guesses = new GuessLimit(settings.rates.wrongCodes);
  const router = Router();
  const open = (request: Request<{ id: string }>): ReturnType<Roster["openAsLearner"]> =>
    roster.openAsLearner(request.params.id, bearerOf(request));

  async function classOfCode(request: Request<{ code: string }>): Promise<StoredClass> {
    const stored = await classes.findByCode(request.params.code);
    guesses.judge(clientAddress(request, settings.trustedProxies), stored !== undefined);
    if (!stored) throw new ApiError(404, "code-not-found", "No class has this code. Check it with your teacher.");
    return stored;
  }

  router.get(CODE, async (request, response) => {
    const stored = await classOfCode(request);
    response.json({ ...classes.summaryOf(stored), isOpen: stored.isOpen } satisfies Invitation);
  });

  router.post(`${CODE}/learners`, async (request, response) => {
    const stored = await classOfCode(request);
    const { nickname, secret } = parseRequest(joiningSchema, request.body);
    const learner = await roster.join(stored, nickname, secret);
    response.status(201).json({ classId: stored.id, token: tokenOf(learner) } satisfies Membership);
  });

  router.get(ME, async (request, response) => {
    const { stored, learner } = await open(request);
    const cells = await workbook.cellsOfLearner(stored.id, learner.id);
    const view = { ...classes.summaryOf(stored), nickname: learner.nickname, exercises: stored.exercises, cells };
    response.json(view satisfies LearnerView);
  });

  router.get(`${ME}/exercises/:exercise`, async (request, response) => {
    response.json(await exercises.forLearner((await open(request)).stored, request.params.exercise));
  });

  router.get(`${ME}/work/:exercise`, async (request, response) => {
    const { stored, learner } = await open(request);
    response.json(await workbook.read(stored, learner.id, request.params.exercise));
  });

  router.patch(`${ME}/work/:exercise`, async (request, response) => {
    const { stored, learner } = await open(request);
    const change = parseWorkChange(request.body, settings.project);
    response.json(await workbook.save(stored, learner.id, request.params.exercise, change));
  });

  return router;
}
