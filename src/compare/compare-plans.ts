import { type Rooms, SegmentRole } from "../rooms/rooms.js";
import { compareLines, type LineChanges, type Version } from "./line-changes.js";
import { compareRooms, type RoomChange } from "./room-changes.js";
import { commonScale, type Plan, type Progress } from "../plan/plan.js";
import { extractRooms } from "../plan/extract-rooms.js";

/** What differs between two versions of a plan, in user units. */
export interface Comparison extends LineChanges {
  /** In the new version's reading order, and then the rooms removed. */
  readonly changes: readonly RoomChange[];
  readonly metresPerUnit: number | null;
  readonly plans: readonly [before: Plan, after: Plan];
}

/** Compares geometry, so a file that was only reordered, regrouped or saved by another tool has no changes. */
export function comparePlans(before: Plan, after: Plan, progress?: Progress): Comparison {
  const [oldRooms, newRooms] = [extractRooms(before, progress), extractRooms(after, progress)];
  const tolerance = Math.max(before.arrangement.tolerance, after.arrangement.tolerance);
  return {
    ...compareLines(versionOf(before, oldRooms), versionOf(after, newRooms), tolerance),
    changes: compareRooms(oldRooms.rooms, newRooms.rooms, tolerance),
    metresPerUnit: commonScale(before, after),
    plans: [before, after],
  };
}

function versionOf({ drawing }: Plan, { segmentRoles }: Rooms): Version {
  const isWall = (segment: number): boolean =>
    segmentRoles[segment] !== SegmentRole.door && segmentRoles[segment] !== SegmentRole.clutter;
  return { segments: drawing.segments, isWall };
}
