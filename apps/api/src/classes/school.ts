// Classes: where they are kept, and the parts that the routes work with.
import type { Settings } from "../settings.ts";
import { classData } from "./class-data.ts";
import { Classes } from "./classes.ts";
import { Exercises } from "./exercises.ts";
import { mongoEntries } from "./mongo-entries.ts";
import { Roster } from "./roster.ts";
import { openSqliteEntries } from "./sqlite/sqlite-entries.ts";
import { Workbook } from "./workbook.ts";

const SWEEP_EVERY_MS = 60 * 60_000;

export interface School {
  classes: Classes;
  exercises: Exercises;
  roster: Roster;
  workbook: Workbook;
  close(): Promise<void>;
}

/** Nothing is kept in memory, so any node can answer any request. */
export async function openSchool(
  { dataDir, mongodbUri, classes: settings }: Pick<Settings, "dataDir" | "mongodbUri" | "classes">,
  onSweepFailed: (error: unknown) => void,
): Promise<School> {
  const entries = mongodbUri ? mongoEntries(mongodbUri) : await openSqliteEntries(dataDir);
  const data = classData(entries);
  const classes = new Classes(data, settings);
  const roster = new Roster(data, classes);
  let sweeping = classes.sweep().catch(onSweepFailed);
  const timer = setInterval(() => (sweeping = classes.sweep().catch(onSweepFailed)), SWEEP_EVERY_MS).unref();
  return {
    classes,
    roster,
    exercises: new Exercises(data, classes),
    workbook: new Workbook(data, classes, roster),
    async close() {
      clearInterval(timer);
      await sweeping;
      await entries.close();
    },
  };
}
