import { Router, type Request } from "express";
import { parseRequest } from "../http/project-schema.ts";
import type { Services } from "../services.ts";
import { bearerOf } from "../storage/secrets.ts";
import type { StoredClass } from "./class-data.ts";
import type { NewClass, TeacherView } from "./contract.ts";
import { readExercise } from "./read-exercise.ts";
import { resultsCsv } from "./results-csv.ts";
import { tokenOf } from "./roster.ts";
import { arrangementSchema, classChangeSchema, newClassSchema, newExercisesSchema, sinceSchema } from "./schemas.ts";

const CLASS = "/api/classes/:id";
const EXERCISE = `${CLASS}/exercises/:exercise` as const;
const LEARNER = `${CLASS}/learners/:learner` as const;

/** Every route but the first starts by opening the class with the teacher's secret. */
export function teacherRoutes({ school, settings }: Services): Router {
  const { classes, exercises, roster, workbook } = school;
  const router = Router();
  const open = (request: Request<{ id: string }>): Promise<StoredClass> =>
    classes.openAsTeacher(request.params.id, bearerOf(request));

  async function viewOf(stored: StoredClass, since?: number): Promise<TeacherView> {
    const now = Date.now();
    const [learners, cells] = await Promise.all([roster.list(stored.id), workbook.cellsOfClass(stored.id, since)]);
    const { code, isOpen } = stored;
    return { ...classes.summaryOf(stored), code, isOpen, now, exercises: stored.exercises, learners, cells };
  }

  router.post("/api/classes", async (request, response) => {
    const body = parseRequest(newClassSchema, request.body);
    const read = body.exercises.map((project) => readExercise(project, settings.project));
    const { stored, secret } = await classes.create(body.name);
    await exercises.add(stored.id, read);
    response.status(201).json({ ...classes.summaryOf(stored), code: stored.code, secret } satisfies NewClass);
  });

  router.get(CLASS, async (request, response) => {
    response.json(await viewOf(await open(request), parseRequest(sinceSchema, request.query).since));
  });

  router.patch(CLASS, async (request, response) => {
    const { id } = await open(request);
    const change = parseRequest(classChangeSchema, request.body);
    await classes.change(id, () => change);
    response.json({});
  });

  router.delete(CLASS, async (request, response) => {
    await classes.delete((await open(request)).id);
    response.json({});
  });

  router.get(`${CLASS}/results.csv`, async (request, response) => {
    const csv = resultsCsv(await viewOf(await open(request)));
    response.attachment("results.csv").send(csv);
  });

  router.post(`${CLASS}/exercises`, async (request, response) => {
    const { id } = await open(request);
    const projects = parseRequest(newExercisesSchema, request.body).exercises;
    const read = projects.map((project) => readExercise(project, settings.project));
    response.status(201).json({ exercises: await exercises.add(id, read) });
  });

  router.get(EXERCISE, async (request, response) => {
    response.json(await exercises.forTeacher(await open(request), request.params.exercise));
  });

  router.put(EXERCISE, async (request, response) => {
    const { id } = await open(request);
    await exercises.correct(id, request.params.exercise, readExercise(request.body, settings.project));
    response.json({});
  });

  router.patch(EXERCISE, async (request, response) => {
    const { id } = await open(request);
    await exercises.arrange(id, request.params.exercise, parseRequest(arrangementSchema, request.body));
    response.json({});
  });

  router.delete(EXERCISE, async (request, response) => {
    await exercises.remove((await open(request)).id, request.params.exercise);
    response.json({});
  });

  router.delete(LEARNER, async (request, response) => {
    await roster.remove((await open(request)).id, request.params.learner);
    response.json({});
  });

  router.get(`${LEARNER}/token`, async (request, response) => {
    response.json({ token: tokenOf(await roster.get((await open(request)).id, request.params.learner)) });
  });

  router.post(`${LEARNER}/token`, async (request, response) => {
    response.json({ token: tokenOf(await roster.renewSecret((await open(request)).id, request.params.learner)) });
  });

  router.get(`${LEARNER}/work/:exercise`, async (request, response) => {
    const stored = await open(request);
    const learner = await roster.get(stored.id, request.params.learner);
    response.json(await workbook.read(stored, learner.id, request.params.exercise));
  });

  router.post(`${LEARNER}/work/:exercise/helped`, async (request, response) => {
    const stored = await open(request);
    const learner = await roster.get(stored.id, request.params.learner);
    response.json(await workbook.markHelped(stored, learner.id, request.params.exercise));
  });

  return router;
}
