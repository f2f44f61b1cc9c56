// What each diagnostic code means, in Markdown. The web app imports this, so it depends on no other part of the compiler.
import { databaseExplanations } from "./explanations/database.ts";
import { habitExplanations } from "./explanations/habits.ts";
import { nameExplanations } from "./explanations/names.ts";
import { projectExplanations } from "./explanations/project.ts";
import { silentSlipExplanations } from "./explanations/silent-slips.ts";
import { slipExplanations } from "./explanations/slips.ts";
import { syntaxExplanations } from "./explanations/syntax.ts";
import { typeExplanations } from "./explanations/types.ts";

export const explanations: Record<string, string> = {
  ...syntaxExplanations,
  ...habitExplanations,
  ...slipExplanations,
  ...nameExplanations,
  ...typeExplanations,
  ...silentSlipExplanations,
  ...databaseExplanations,
  ...projectExplanations,
};
