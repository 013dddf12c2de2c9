import type { Drawing } from "../svg/drawing.js";
import { searchReadings } from "./readings/search-readings.js";
import type { Effort } from "./readings/trials.js";
import { assembleRooms } from "./results/assemble-rooms.js";
import type { RoomOptions, Rooms } from "./rooms.js";
import { seeDrawing } from "./sight/sight.js";
import { sortFigures } from "./symbols/sorting.js";
import { SEARCH } from "./thresholds/index.js";

/** Finds the rooms of a drawing, with their names and their measures in user units, the doorways between them, and what is in doubt. */
export function findRooms(drawing: Drawing, options: RoomOptions = {}): Rooms {
  return findRoomsWith(drawing, options, SEARCH);
}

export function findRoomsWith(drawing: Drawing, options: RoomOptions, effort: Effort): Rooms {
  const { doorWidth } = options;
  if (doorWidth !== undefined && !(doorWidth > 0 && Number.isFinite(doorWidth)))
    throw new RangeError(`Expected doorWidth to be a finite number above 0, but it is ${doorWidth}.`);

  // See what a person sees, and set the symbols aside.
  const sight = seeDrawing(drawing, options.wallRules ?? []);
  const sorting = sortFigures(sight);
  // Propose readings, and judge each by the rooms that it gives.
  const search = searchReadings(sorting, options, effort);
  // Keep the best, apply the user's corrections, and say what is in doubt.
  return assembleRooms(sorting, search, options);
}
