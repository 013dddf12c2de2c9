import { arrange } from "../arrangement/index.js";
import { walkCoverage } from "../boolean/coverage.js";
import { WindingRegions } from "../boolean/winding-regions.js";
import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";

/** A room that gains and loses less than this share of its floor is the same room, found a little differently. */
const NOISE = 0.002;

export interface ComparedRoom {
  readonly number: number;
  readonly name: string | null;
  readonly area: number;
  readonly polygon: Polygon;
  readonly label: Point;
  readonly labelRadius: number;
}

export interface RoomChange {
  /** "resized" is any other change of outline, even one that keeps the area. */
  readonly kind: "added" | "removed" | "split" | "merged" | "resized" | "renamed";
  readonly before: readonly ComparedRoom[];
  readonly after: readonly ComparedRoom[];
  /** In user units. */
  readonly areaChange: number;
}

interface Overlap {
  readonly old: ComparedRoom;
  readonly current: ComparedRoom;
  area: number;
}

/** Rooms of the two versions that stand for each other. */
interface Match {
  readonly before: ComparedRoom[];
  readonly after: ComparedRoom[];
  readonly sharedArea: number;
}

/** Matches rooms by the floor that they share, since numbers shift and names may be missing. */
export function compareRooms(
  before: readonly ComparedRoom[],
  after: readonly ComparedRoom[],
  tolerance: number,
): RoomChange[] {
  const matches = matchRooms(findOverlaps(before, after, tolerance));
  const changes = new Set([
    ...after.map((room) => matches.get(room) ?? { before: [], after: [room], sharedArea: 0 }),
    ...before.map((room) => matches.get(room) ?? { before: [room], after: [], sharedArea: 0 }),
  ]);
  return [...changes].flatMap((match) => {
    const kind = kindOf(match);
    if (kind === null) return [];
    const areaChange = totalArea(match.after) - totalArea(match.before);
    return [{ kind, before: match.before.sort(byNumber), after: match.after.sort(byNumber), areaChange }];
  });
}

function findOverlaps(
  before: readonly ComparedRoom[],
  after: readonly ComparedRoom[],
  tolerance: number,
): Overlap[] {
  const rooms = [...before, ...after];
  const regions = new WindingRegions();
  rooms.forEach(({ polygon }, index) => {
    regions.addRegion(index < before.length ? 0 : 1);
    for (const ring of polygon) regions.addRing(ring);
  });
  const common = arrange(regions.segments(), { tolerance });
  const inside = [new Set<number>(), new Set<number>()];
  const overlaps = new Map<number, Overlap>();
  walkCoverage(common, regions, {
    step: (region, change) => inside[regions.regionOperands[region]][change > 0 ? "add" : "delete"](region),
    arrive(cell) {
      for (const old of inside[0]) {
        for (const current of inside[1]) {
          const key = old * rooms.length + current;
          const overlap = overlaps.get(key) ?? { old: rooms[old], current: rooms[current], area: 0 };
          overlap.area += common.cellAreas[cell];
          overlaps.set(key, overlap);
        }
      }
    },
  });
  return [...overlaps.values()];
}

/** Pairs the likeliest rooms first. A room left over joins the pair that holds most of its floor. */
function matchRooms(overlaps: Overlap[]): Map<ComparedRoom, Match> {
  const matches = new Map<ComparedRoom, Match>();
  overlaps.sort((first, second) => likeness(second) - likeness(first));
  for (const overlap of overlaps) {
    const { old, current, area } = overlap;
    const isLikely = area >= Math.min(old.area, current.area) / 2 || haveOneName(overlap);
    if (!isLikely || matches.has(old) || matches.has(current)) continue;
    const match = { before: [old], after: [current], sharedArea: area };
    matches.set(old, match).set(current, match);
  }
  for (const { old, current, area } of overlaps) {
    const [ofOld, ofCurrent] = [matches.get(old), matches.get(current)];
    if (ofOld && !ofCurrent && area >= current.area / 2) {
      ofOld.after.push(current);
      matches.set(current, ofOld);
    } else if (ofCurrent && !ofOld && area >= old.area / 2) {
      ofCurrent.before.push(old);
      matches.set(old, ofCurrent);
    }
  }
  return matches;
}

function likeness(overlap: Overlap): number {
  const { old, current, area } = overlap;
  return (haveOneName(overlap) ? 1 : 0) + area / (old.area + current.area - area);
}

/** A sliver of shared floor between two rooms called "Office" does not make them one. */
function haveOneName({ old, current, area }: Overlap): boolean {
  return old.name !== null && old.name === current.name && area >= Math.min(old.area, current.area) / 4;
}

function kindOf({ before, after, sharedArea }: Match): RoomChange["kind"] | null {
  if (before.length === 0) return "added";
  if (after.length === 0) return "removed";
  if (after.length > before.length) return "split";
  if (before.length > 1) return "merged";
  if (before[0].area + after[0].area - 2 * sharedArea > NOISE * sharedArea) return "resized";
  return before[0].name === after[0].name ? null : "renamed";
}

function totalArea(rooms: readonly ComparedRoom[]): number {
  return rooms.reduce((sum, room) => sum + room.area, 0);
}

function byNumber(first: ComparedRoom, second: ComparedRoom): number {
  return first.number - second.number;
}
