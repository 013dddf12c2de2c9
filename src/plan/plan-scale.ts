// A plan's scale needs its rooms as a check, and its rooms need the scale. So each is worked out once, when asked for.
import { LimitError } from "../errors.js";
import { scaleOfAnchors } from "../measures/anchors.js";
import { speaksOfScale } from "../measures/gather-clues.js";
import { judgeScale } from "../measures/judge-scale.js";
import type { ScaleReport } from "../measures/scale-evidence.js";
import { findRoomsWith } from "../rooms/find-rooms.js";
import type { LayoutMemory } from "../rooms/readings/layout-memory.js";
import type { Rooms } from "../rooms/rooms.js";
import { SEARCH } from "../rooms/thresholds/index.js";
import type { Drawing } from "../svg/drawing.js";
import type { Plan } from "./plan.js";

type Source = Pick<Plan, "drawing" | "settings">;

interface Worked {
  /** As JSON, since a program may change them in place. */
  readonly settings: string;
  rooms?: Rooms | LimitError;
  ownScale?: ScaleReport;
}

const worked = new WeakMap<Drawing, Worked>();
const memories = new WeakMap<Drawing, LayoutMemory>();

/** Lets the search for this drawing's rooms reuse what it found in earlier versions. */
export function shareMemory(drawing: Drawing, memory: LayoutMemory): void {
  memories.set(drawing, memory);
}

/** Where a plan's scale came from, with all the evidence. Without a scale, it holds an estimate. */
export function explainScale(plan: Plan): ScaleReport {
  const { drawing, settings, metresPerUnit } = plan;
  const own = ownScale(plan);
  if (metresPerUnit === null || (settings.metresPerUnit === undefined && metresPerUnit === own.metresPerUnit))
    return own;
  return judgeScale(drawing, roomsWithinLimits(plan), {
    metresPerUnit,
    doorWidth: settings.doorWidth,
    byAnchors: scaleOfAnchors(settings.anchors),
  });
}

/** As `explainScale`, for work on cells: undefined, without finding rooms, if the scale is the user's or there is no evidence. */
export function explainEvidence(source: Source): ScaleReport | undefined {
  const isOpen = (source.settings.metresPerUnit ?? scaleOfAnchors(source.settings.anchors)) === undefined;
  return withinLimits(() => (isOpen && speaksOfScale(source.drawing) ? ownScale(source) : undefined));
}

/** The rooms in user units. */
export function unscaledRooms(source: Source): Rooms {
  const rooms = roomsOrRefusal(source);
  if (rooms instanceof LimitError) throw rooms;
  return rooms;
}

function ownScale(source: Source): ScaleReport {
  const { drawing, settings } = source;
  return (workedFor(source).ownScale ??= judgeScale(drawing, roomsWithinLimits(source), {
    doorWidth: settings.doorWidth,
  }));
}

function roomsWithinLimits(source: Source): Rooms | undefined {
  return withinLimits(() => unscaledRooms(source));
}

function roomsOrRefusal(source: Source): Rooms | LimitError {
  const own = workedFor(source);
  try {
    return (own.rooms ??= findRoomsWith(source.drawing, source.settings, {
      ...SEARCH,
      memory: memories.get(source.drawing),
    }));
  } catch (error) {
    if (error instanceof LimitError) return (own.rooms = error);
    throw error;
  }
}

function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function workedFor({ drawing, settings }: Source): Worked {
  const key = JSON.stringify(settings);
  if (worked.get(drawing)?.settings !== key) worked.set(drawing, { settings: key });
  return worked.get(drawing)!;
}
