import { DrawingEditor, type TextEdit } from "../svg/index.js";
import type { Plan } from "../plan/plan.js";
import type { Repair } from "./flaw.js";

/** Gives the edits that make some repairs together, or null if any of them is not safe. */
export type Fixer = (repairs: readonly Repair[]) => TextEdit[] | null;

export function createFixer({ text, drawing }: Plan): Fixer {
  const editor = new DrawingEditor(text, drawing);
  return (repairs) =>
    editor.edit({
      moves: repairs.flatMap((repair) => repair.moves ?? []),
      removedSegments: repairs.flatMap((repair) => repair.removedSegments ?? []),
    });
}
