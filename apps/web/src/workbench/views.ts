import type { ReactNode } from "react";
import { readLocal, writeLocal } from "../ui/local-storage.ts";

export type ViewName = "Lesson" | "Files" | "Code" | "Preview" | "Panels";

/** The parts of a screen, which a layout arranges. A part that the screen lacks is null or false. */
export type Views = Record<ViewName, ReactNode>;

/** Where the sizes of the panes are remembered. */
export const sizeStorage = {
  getItem: readLocal,
  setItem: (key: string, value: string): void => void writeLocal(key, value),
};
