import { LimitError } from "../../errors.js";
import { parseScale, readScale } from "../../measures/parse-scale.js";
import { readPlan } from "../../plan/extract-cells.js";
import { extractRooms } from "../../plan/extract-rooms.js";
import { shareMemory } from "../../plan/plan-scale.js";
import type { Plan, Progress } from "../../plan/plan.js";
import type { PlanSettings } from "../../plan/settings.js";
import { LayoutMemory } from "../../rooms/readings/layout-memory.js";
import type { Rooms } from "../../rooms/rooms.js";
import { decodeSvg, type Drawing } from "../../svg/index.js";
import { beginVersion } from "./kept-closures.js";

/** A file at one moment, with all that is needed to read it. */
export interface Snapshot {
  readonly source: string | Uint8Array;
  readonly settings: PlanSettings;
  /** The scale, in words, for a plan that has none of its own. Empty for none. */
  readonly fallbackScale: string;
}

/** One job after another is usually about the same snapshot. */
let latest: { key: string; plan: Plan; rooms?: Rooms } | undefined;
/** And the next snapshot is usually a small edit away. */
const memory = new LayoutMemory();

export function planOf({ source, settings, fallbackScale }: Snapshot, progress: Progress): Plan {
  const text = typeof source === "string" ? source : decodeSvg(source).text;
  const key = JSON.stringify([settings, fallbackScale]);
  if (latest?.key === key && latest.plan.text === text) return latest.plan;
  latest = undefined;
  const plan = readPlan(text, settings, {
    progress,
    fallbackScale: (drawing) => scaleFor(drawing, fallbackScale),
  });
  shareMemory(plan.drawing, memory);
  beginVersion(plan.drawing.segmentFlags.length);
  // Here, since `progress` belongs to this job.
  void plan.arrangement;
  latest = { key, plan };
  return plan;
}

/** The setting is for many plans, so one that lacks the page size for a ratio just has no scale. */
function scaleFor(drawing: Drawing, words: string): number | null {
  if (words === "" || ("ratio" in readScale(words) && drawing.metresPerPageUnit === null)) return null;
  return parseScale(words, drawing);
}

export function roomsOf(plan: Plan, progress: Progress): Rooms {
  return latest?.plan === plan
    ? (latest.rooms ??= extractRooms(plan, progress))
    : extractRooms(plan, progress);
}

/** The rooms, or why the drawing is too much for them. */
export function roomsWithinLimits(plan: Plan, progress: Progress): Rooms | string {
  try {
    return roomsOf(plan, progress);
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}

/** A drawing that is too much for rooms is still checked, without them. */
export function roomsToCheck(plan: Plan, progress: Progress): Rooms | undefined {
  const rooms = roomsWithinLimits(plan, progress);
  return typeof rooms === "string" ? undefined : rooms;
}
