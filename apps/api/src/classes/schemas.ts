// What the routes for classes accept.
import { z } from "zod";
import { parseProject, parseRequest, type ProjectLimits } from "../http/project-schema.ts";
import { secretSchema } from "../storage/secrets.ts";
import { classLimits, type WorkChange } from "./contract.ts";
import { checkSize } from "./read-exercise.ts";

/** Control characters, and those that are unseen or reverse the text around them. Joiners stay, for emoji and scripts. */
const UNSEEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu;

function label(what: string, most: number): z.ZodType<string> {
  return z
    .string()
    .transform((text) => text.replace(/\s+/g, " ").replace(UNSEEN, "").trim().normalize())
    .refine((text) => /[^\s\p{Default_Ignorable_Code_Point}]/u.test(text), `Type ${what}`)
    .refine((text) => text.length <= most, `The limit is ${most} characters`);
}

const name = label("a name", classLimits.nameLength);
const exercises = z.array(z.unknown()).max(classLimits.exercises, `The limit is ${classLimits.exercises} exercises`);
const count = z.number().int().min(0).max(1e9);
const word = z.string().min(1).max(64);
const message = z.string().max(classLimits.messageLength);
const observation = z.object({ says: message, code: message.optional() });

export const newClassSchema = z.object({ name, exercises: exercises.default([]) });
export const classChangeSchema = z.object({ name: name.optional(), isOpen: z.boolean().optional() });
export const newExercisesSchema = z.object({ exercises });
export const arrangementSchema = z.object({ isReleased: z.boolean().optional(), position: count.optional() });
export const sinceSchema = z.object({ since: z.coerce.number().int().min(0).optional() });
export const joiningSchema = z.object({
  nickname: label("a nickname", classLimits.nicknameLength),
  secret: secretSchema.optional(),
});

const workChangeSchema = z.object({
  edit: z.object({ files: z.record(z.string(), z.string()), base: count, writer: word, serial: count }).optional(),
  errors: z
    .array(z.object({ code: word, message, path: z.string().max(300).optional(), line: count.optional() }))
    .max(classLimits.errors)
    .optional(),
  check: z
    .object({
      id: word,
      checksDigest: word,
      title: message.optional(),
      passed: count,
      compiles: z.boolean(),
      failure: z
        .object({
          actions: z.array(message).max(classLimits.errors),
          expected: observation,
          saw: observation,
          error: observation.optional(),
        })
        .nullable(),
    })
    .optional(),
  hints: count.optional(),
  wantsHelp: z.boolean().optional(),
});

export function parseWorkChange(body: unknown, limits: ProjectLimits): WorkChange {
  const change = parseRequest(workChangeSchema, body);
  if (change.edit) {
    checkSize("Your code", change.edit.files, classLimits.workBytes);
    parseProject((body as WorkChange).edit, limits);
  }
  return change;
}
