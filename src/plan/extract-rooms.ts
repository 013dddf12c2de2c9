import { formatPercent } from "../measures/format.js";
import { measureRooms } from "../measures/measure-rooms.js";
import type { Rooms } from "../rooms/rooms.js";
import { unscaledRooms } from "./plan-scale.js";
import { type Plan, type Progress, scaleOf } from "./plan.js";

/** The rooms of a plan, at its scale and with its corrections. */
export function extractRooms({ drawing, settings, metresPerUnit }: Plan, progress?: Progress): Rooms {
  progress?.("finding rooms");
  return measureRooms(unscaledRooms({ drawing, settings }), scaleOf({ settings, metresPerUnit }));
}

/** What to tell the user about a plan in which no rooms were found. */
export function whyNoRooms(plan: Plan): string {
  if (plan.drawing.segments.length === 0 && plan.whyEmpty !== null) return plan.whyEmpty;
  return "No space that the lines enclose looks like a room. Check that the walls' layers are read, and look for gaps in the walls.";
}

/** One sentence for rooms that should be checked before they are used. */
export function warnOfDoubt({ confidence }: Rooms): string {
  return `These rooms are doubtful (confidence ${formatPercent(confidence)}). Check them before you use them.`;
}
