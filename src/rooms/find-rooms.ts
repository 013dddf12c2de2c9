import type { Drawing } from "../svg/drawing.js";
import { searchReadings } from "./readings/search-readings.js";
import { assembleRooms } from "./results/assemble-rooms.js";
import type { RoomOptions, Rooms } from "./rooms.js";
import { seeDrawing } from "./sight/sight.js";
import { sortFigures } from "./symbols/sorting.js";

/** Finds the rooms of a drawing, with their names and measures, the doorways between them, and what is in doubt. */
export function findRooms(drawing: Drawing, options: RoomOptions = {}): Rooms {
  const metresPerUnit = options.metresPerUnit ?? drawing.metresPerUnit;
  expectPositive("metresPerUnit", metresPerUnit);
  expectPositive("doorWidth", options.doorWidth);

  // See what a person sees, and set the symbols aside.
  const sight = seeDrawing(drawing, options.wallRules ?? []);
  const sorting = sortFigures(sight);
  // Propose readings, and judge each by the rooms that it gives.
  const search = searchReadings(sorting, options);
  // Keep the best, apply the user's corrections, and say what is in doubt.
  return assembleRooms(sorting, search, { ...options, metresPerUnit });
}

function expectPositive(name: string, value: number | null | undefined): void {
  if (value === null || value === undefined || (value > 0 && Number.isFinite(value))) return;
  throw new RangeError(`Expected ${name} to be a finite number above 0, but it is ${value}.`);
}
