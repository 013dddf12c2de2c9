import { findRooms } from "../rooms/index.js";
import type { Rooms } from "../rooms/rooms.js";
import type { Plan, Progress } from "./plan.js";

/** The rooms of a plan, at its scale and with its corrections. */
export function extractRooms({ drawing, settings, metresPerUnit }: Plan, progress?: Progress): Rooms {
  progress?.("finding rooms");
  return findRooms(drawing, {
    tolerance: settings.tolerance,
    metresPerUnit,
    corrections: settings.corrections,
  });
}

/** What to tell the user about a plan in which no rooms were found. */
export function whyNoRooms({ drawing, whyEmpty }: Plan): string {
  if (drawing.segments.length === 0 && whyEmpty !== null) return whyEmpty;
  return "No space that the lines enclose looks like a room. Check that the walls' layers are read, and look for gaps in the walls.";
}
