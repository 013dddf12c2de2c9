import { USUAL_DOOR_WIDTH } from "../measures/human-size.js";
import type { Plan } from "../plan/plan.js";
import type { Rooms } from "../rooms/rooms.js";

/** In metres. */
export const USUAL = {
  height: 2.7,
  doorWidth: USUAL_DOOR_WIDTH,
  doorHeight: 2.1,
  sillHeight: 0.9,
  slabThickness: 0.2,
  wallThickness: 0.1,
};

/** With nothing to tell the scale, a storey is this share of the side of a square as large as all the cells. */
const SHARE_OF_SIDE = 0.2;

/** A storey's height: for `extrudeBuilding` when given the rooms, and else for `extrudeCells`. */
export function defaultHeight(plan: Plan, rooms?: Rooms): number {
  const side = Math.sqrt(plan.arrangement.cellAreas.reduce((sum, area) => sum + area, 0));
  const withoutRooms = plan.metresPerUnit === null ? SHARE_OF_SIDE * side : USUAL.height / plan.metresPerUnit;
  return Number((rooms ? USUAL.height * metreOf(plan, rooms) : withoutRooms).toPrecision(2)) || 1;
}

/** A metre in a building's units. Without a scale it is judged from the doors. */
export function metreOf(plan: Plan, rooms: Rooms): number {
  return buildingScale(plan, rooms) === null ? rooms.doorWidth / USUAL.doorWidth : 1;
}

export function buildingScale(plan: Plan, rooms: Rooms): number | null {
  return rooms.metresPerUnit ?? plan.metresPerUnit;
}
